"""Fit the model: the basis, the likelihood, the fitted distributions and their covariances."""
