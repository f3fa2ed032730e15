// An effect for each school, drawn from one normal law. Written in this centred form, the posterior is a
// funnel whose neck the sampler cannot enter; schools-varying.stan is the same model without it.
data {
  int<lower=1> J;
  vector[J] y;
  vector<lower=0>[J] sigma;
}
parameters {
  real mu;
  real<lower=0> tau;
  vector[J] theta;
}
model {
  mu ~ normal(0, 10);
  tau ~ normal(0, 10);
  theta ~ normal(mu, tau);
  y ~ normal(theta, sigma);
}
