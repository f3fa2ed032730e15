data { int K; vector[K] s; }
parameters { vector[K] x; }
model { x ~ normal(0, s); }
