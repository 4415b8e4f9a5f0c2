-- The textbook search for all 8 solutions, in GHC's closed type families.
--     ghc -fno-code -fforce-recomp -freduction-depth=0 InstantInsanity.hs
{-# LANGUAGE DataKinds, PolyKinds, TypeFamilies, TypeOperators, UndecidableInstances #-}
module InstantInsanity where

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

-- The tower with the pose on top, before the others, unless it clashes with one of `below`.
type family Try pose below tower others where
  Try pose '[] tower others = (pose : tower) : others
  Try ('Die _ c _ _ _ _) ('Die _ c _ _ _ _ : _) _ others = others
  Try ('Die _ _ c _ _ _) ('Die _ _ c _ _ _ : _) _ others = others
  Try ('Die _ _ _ c _ _) ('Die _ _ _ c _ _ : _) _ others = others
  Try ('Die _ _ _ _ c _) ('Die _ _ _ _ c _ : _) _ others = others
  Try pose (_ : below) tower others = Try pose below tower others

type family TryEach poses tower where
  TryEach '[] _ = '[]
  TryEach (pose : poses) tower = Try pose tower tower (TryEach poses tower)

type family Append xs ys where
  Append '[] ys = ys
  Append (x : xs) ys = x : Append xs ys

type family Raise poses towers where
  Raise _ '[] = '[]
  Raise poses (tower : towers) = Append (TryEach poses tower) (Raise poses towers)

type family Solve dice where
  Solve '[] = '[ '[]]
  Solve (die : dice) = Raise (Poses die) (Solve dice)

type family Count xs where
  Count '[] = 0
  Count (_ : xs) = Count xs + 1

answer :: Proxy (Count (Solve '[ 'Die B G W G B R, 'Die W G B W R R, 'Die G W R B R R, 'Die B R G G W W]))
answer = Proxy :: Proxy 8
