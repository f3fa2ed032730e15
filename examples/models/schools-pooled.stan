// One effect that all J schools share, each measuring it with a known error.
data {
  int<lower=1> J;
  vector[J] y;
  vector<lower=0>[J] sigma;
}
parameters {
  real mu;
}
model {
  mu ~ normal(0, 10);
  y ~ normal(mu, sigma);
}
generated quantities {
  array[J] real y_rep = normal_rng(mu, sigma);
  vector[J] log_lik;
  for (j in 1:J) log_lik[j] = normal_lpdf(y[j] | mu, sigma[j]);
}
