//! A Kalman filter that is generic over its dimensions, with one bound for each.

use tyalg::prelude::*;

type Square<N> = Matrix<f64, N, N>;

/// A belief about a state of `N` numbers.
struct Filter<N: Dim> {
    mean: Vector<f64, N>,
    covariance: Square<N>,
}

impl<N: Dim> Filter<N> {
    /// Moves on by x ↦ F·x, with process noise Q.
    fn predict(&mut self, f: &Square<N>, q: &Square<N>) {
        self.mean = f * &self.mean;
        self.covariance = f * &self.covariance * f.transpose() + q;
    }

    /// Takes in `M` measurements z of H·x, with noise R.
    fn update<M: Dim>(
        &mut self,
        z: &Vector<f64, M>,
        h: &Matrix<f64, M, N>,
        r: &Square<M>,
    ) -> values::Result<()> {
        let spread = h * &self.covariance * h.transpose() + r;
        let gain = &self.covariance * h.transpose() * spread.inverse()?;
        self.mean += &gain * (z - h * &self.mean);
        self.covariance = (Square::<N>::identity() - gain * h) * &self.covariance;
        Ok(())
    }
}

fn main() -> values::Result<()> {
    // Position and velocity, of which only the position is measured.
    let mut filter = Filter { mean: vector![0.0, 0.0], covariance: Matrix::scalar(&100.0) };
    for position in [2.1, 3.9, 6.2, 7.8, 10.1, 12.0] {
        filter.predict(&matrix![[1.0, 1.0], [0.0, 1.0]], &Matrix::scalar(&0.001));
        filter.update(&vector![position], &matrix![[1.0, 0.0]], &matrix![[0.04]])?;
        println!("measured {position:4.1}; position and velocity {:.2}", filter.mean.transpose());
    }
    assert!((filter.mean[1] - 2.0).abs() < 0.05);
    Ok(())
}
