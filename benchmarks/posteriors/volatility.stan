data { int T; vector[T] y; }
parameters { real mu; real<lower=0, upper=1> phi; real<lower=0> sigma; vector[T] z; }
model {
  vector[T] h;
  h[1] = sigma * z[1] / sqrt(1 - square(phi));
  for (t in 2:T) h[t] = phi * h[t - 1] + sigma * z[t];
  mu ~ normal(0, 3); phi ~ beta(10, 2); sigma ~ normal(0, 0.5); z ~ normal(0, 1);
  y ~ normal(0, exp((mu + h) / 2));
}
