data { int J; vector[J] y; vector[J] s; }
parameters { real mu; real<lower=0> tau; vector[J] z; }
model {
  mu ~ normal(0, 5); tau ~ cauchy(0, 5); z ~ normal(0, 1);
  y ~ normal(mu + tau * z, s);
}
