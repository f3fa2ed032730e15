// The coefficients have no bounds, and the innovations explode where |b| > 1.
data { int T; vector[T] y; }
parameters { real level; real a; real b; real<lower=0> sigma; }
model {
  vector[T] innovation;
  innovation[1] = y[1] - level - a * level;
  for (t in 2:T) innovation[t] = y[t] - (level + a * y[t - 1] + b * innovation[t - 1]);
  level ~ normal(0, 10); a ~ normal(0, 2); b ~ normal(0, 2); sigma ~ cauchy(0, 2.5);
  innovation ~ normal(0, sigma);
}
