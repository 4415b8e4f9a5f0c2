-- The search of InstantInsanity.hs, depth first, in GHC's closed type families.
--     ghc -fno-code -fforce-recomp -freduction-depth=0 DepthFirst.hs
{-# LANGUAGE DataKinds, PolyKinds, TypeFamilies, TypeOperators, UndecidableInstances #-}
module DepthFirst where

import Data.Proxy (Proxy (..))
import GHC.TypeLits (type (+))

data Paint = R | G | B | W
data Die = Die Paint Paint Paint Paint Paint Paint

type family Quarter die where Quarter ('Die u f r b l d) = 'Die u r b l f d
type family Third die where Third ('Die u f r b l d) = 'Die f r u l d b
type family Half die where Half ('Die u f r b l d) = 'Die d l b r f u

type Spins die rest = die : Quarter die : Quarter (Quarter die) : Quarter (Quarter (Quarter die)) : rest
type Upright die rest = Spins die (Spins (Half die) rest)
type Poses die = Upright die (Upright (Third die) (Upright (Third (Third die)) '[]))

type family Fits pose below where
  Fits _ '[] = 'True
  Fits ('Die _ c _ _ _ _) ('Die _ c _ _ _ _ : _) = 'False
  Fits ('Die _ _ c _ _ _) ('Die _ _ c _ _ _ : _) = 'False
  Fits ('Die _ _ _ c _ _) ('Die _ _ _ c _ _ : _) = 'False
  Fits ('Die _ _ _ _ c _) ('Die _ _ _ _ c _ : _) = 'False
  Fits pose (_ : below) = Fits pose below

-- Every way to put the dice on the tower, before those that were found already.
type family Solve dice tower found where
  Solve '[] tower found = tower : found
  Solve (die : dice) tower found = Each (Poses die) dice tower found

type family Each poses dice tower found where
  Each '[] _ _ found = found
  Each (pose : poses) dice tower found = Try (Fits pose tower) pose poses dice tower found

type family Try fits pose poses dice tower found where
  Try 'False _ poses dice tower found = Each poses dice tower found
  Try 'True pose poses dice tower found = Each poses dice tower (Solve dice (pose : tower) found)

type family Count xs where
  Count '[] = 0
  Count (_ : xs) = Count xs + 1

answer :: Proxy (Count (Solve '[ 'Die B R G G W W, 'Die G W R B R R, 'Die W G B W R R, 'Die B G W G B R] '[] '[]))
answer = Proxy :: Proxy 8
