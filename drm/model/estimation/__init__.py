"""The paper's sections 2 and 3: the basis, the likelihood, fitted distributions, covariances."""
