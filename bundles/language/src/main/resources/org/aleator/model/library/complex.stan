// The library's functions of complex values that do not follow from the real ones by linearity. Each is
// named _complex_ and the function's name, and gets all its arguments as complex. See containers.stan.

// Parts
any _complex_norm(any z) return square(get_real(z)) + square(get_imag(z));
any _complex_abs(any z) return hypot(get_real(z), get_imag(z));
any _complex_arg(any z) return atan2(get_imag(z), get_real(z));
any _complex_conj(any z) return to_complex(get_real(z), -get_imag(z));
any _complex_polar(any r, any angle) return to_complex(r .* cos(angle), r .* sin(angle));
complex _complex_proj(complex z) return is_inf(get_real(z)) || is_inf(get_imag(z)) ? to_complex(positive_infinity(), 0) : z;
int _complex_logical_eq(complex x, complex y) return get_real(x) == get_real(y) && get_imag(x) == get_imag(y);
int _complex_logical_neq(complex x, complex y) return !(x == y);

// Arithmetic. In a dot product the first factor is conjugated, as in Stan.
any _reciprocal(any z) return to_complex(get_real(z) ./ abs(z) ./ abs(z), -get_imag(z) ./ abs(z) ./ abs(z));
any _complex_divide(any x, any y) return x .* _reciprocal(y);
any _complex_elt_divide(any x, any y) return x .* _reciprocal(y);
complex _complex_prod(any z) {
  complex product = 1;
  for (factor in to_vector(z)) product *= factor;
  return product;
}
complex _complex_dot_product(any x, any y) return sum(conj(x) .* y);
complex _complex_dot_self(any x) return dot_product(x, x);
complex_vector _complex_rows_dot_product(any x, any y) return to_matrix(x .* y) * rep_vector(1, cols(x));
complex_row_vector _complex_columns_dot_product(any x, any y) return rep_row_vector(1, rows(x)) * to_matrix(x .* y);
complex_vector _complex_rows_dot_self(any x) return rows_dot_product(conj(x), x);
complex_row_vector _complex_columns_dot_self(any x) return columns_dot_product(conj(x), x);
any _complex_mdivide_right(any b, complex_matrix a) {
  int n = rows(a);
  matrix[rows(b), 2 * n] both = to_matrix(append_col(get_real(b), get_imag(b))) / append_row(append_col(get_real(a), get_imag(a)), append_col(-get_imag(a), get_real(a)));
  complex_matrix[rows(b), n] x = to_complex(both[:, :n], both[:, (n + 1):]);
  if (size(dims(b)) == 1) return x[1];
  return x;
}

// Elementary functions, on their principal branches
any _complex_exp(any z) return polar(exp(get_real(z)), get_imag(z));
any _complex_log(any z) return to_complex(log(abs(z)), arg(z));
complex _complex_log10(complex z) return log(z) / log(10);
complex _complex_sqrt(complex z) return polar(sqrt(abs(z)), arg(z) / 2);
any _complex_pow(any z, any w) {
  if (size(dims(z)) == 0 && size(dims(w)) == 0) {
    if (z == 0) return to_complex(w == 0);
  }
  return exp(w .* log(z));
}
complex _complex_sinh(complex z) return to_complex(sinh(get_real(z)) * cos(get_imag(z)), cosh(get_real(z)) * sin(get_imag(z)));
complex _complex_cosh(complex z) return to_complex(cosh(get_real(z)) * cos(get_imag(z)), sinh(get_real(z)) * sin(get_imag(z)));
complex _complex_tanh(complex z) return to_complex(tanh(get_real(z)), tan(get_imag(z))) / to_complex(1, tanh(get_real(z)) * tan(get_imag(z)));
complex _turned(complex z) return to_complex(-get_imag(z), get_real(z));
complex _complex_sin(complex z) return -_turned(sinh(_turned(z)));
complex _complex_cos(complex z) return cosh(_turned(z));
complex _complex_tan(complex z) return -_turned(tanh(_turned(z)));
complex _one_less(complex z) return to_complex(1 - get_real(z), -get_imag(z));
complex _complex_asin(complex z) {
  // Kahan's (1987) forms, which neither cancel nor cross a cut.
  complex below = sqrt(_one_less(z));
  complex above = sqrt(1 + z);
  return to_complex(atan2(get_real(z), get_real(below * above)), asinh(get_imag(conj(below) * above)));
}
complex _complex_acos(complex z) return to_complex(pi() / 2 - get_real(asin(z)), -get_imag(asin(z)));
complex _complex_asinh(complex z) return -_turned(asin(_turned(z)));
complex _complex_acosh(complex z) return to_complex(asinh(get_real(conj(sqrt(z - 1)) * sqrt(z + 1))), 2 * atan2(get_imag(sqrt(z - 1)), get_real(sqrt(z + 1))));
complex _complex_atanh(complex z) return (log(1 + z) - log(_one_less(z))) / 2;
complex _complex_atan(complex z) return -_turned(atanh(_turned(z)));

// Fourier transforms
complex_vector _complex_fft(complex_vector z) return _fourier(z, 0);
complex_vector _complex_inv_fft(complex_vector z) return _fourier(z, 1) / rows(z);
complex_matrix _fourier_columns(complex_matrix z, int inverse) {
  complex_matrix[rows(z), cols(z)] each;
  for (j in 1:cols(z)) each[:, j] = _fourier(z[:, j], inverse);
  return each;
}
complex_matrix _complex_fft2(complex_matrix z) return _fourier_columns(_fourier_columns(z, 0)', 0)';
complex_matrix _complex_inv_fft2(complex_matrix z) return _fourier_columns(_fourier_columns(z, 1)', 1)' / num_elements(z);

// Schur's form a = u t u*, by the QR algorithm with Wilkinson's shifts, and what follows from it.
complex_matrix _unitary_factor(complex_matrix a) {
  // The Q of a = Q R, by Householder's reflections.
  int n = rows(a);
  complex_matrix[n, n] r = a;
  complex_matrix[n, n] q = identity_matrix(n);
  for (k in 1:(n - 1)) {
    complex_vector[n] v = r[:, k] .* to_vector(_range(1, n) >= k);
    real length = sqrt(sum(norm(v)));
    v[k] += norm(v[k]) > 0 ? v[k] / abs(v[k]) * length : to_complex(length > 0 ? length : 1);
    complex_row_vector[n] scaled = conj(v)' * (2 / sum(norm(v)));
    r -= v * (scaled * r);
    q -= (q * v) * scaled;
  }
  return q;
}
tuple(complex_matrix, complex_matrix) _complex_complex_schur_decompose(complex_matrix a) {
  int n = rows(a);
  complex_matrix[n, n] t = a;
  complex_matrix[n, n] u = identity_matrix(n);
  real size = sum(norm(a));
  int steps = 0;
  if (cols(a) != n) fatal_error("A square matrix is needed.");
  for (back in 1:(n - 1)) {
    int m = n + 1 - back;
    int settled = 0;
    // The derivatives converge a step after the values, so it takes two more.
    while (settled < 2 && steps < 100 * n && size > 0) {
      complex gap = (t[m - 1, m - 1] - t[m, m]) / 2;
      complex root = sqrt(gap * gap + t[m - 1, m] * t[m, m - 1]);
      complex shift = t[m, m] + gap + (get_real(conj(gap) * root) > 0 ? -root : root);
      complex_matrix[n, n] q = identity_matrix(n);
      settled += sum(norm(t[m, :(m - 1)])) <= 1e-30 * size;
      steps += 1;
      q[:m, :m] = _unitary_factor(add_diag(t[:m, :m], steps % 11 == 0 ? to_complex(0.3, 0.7) * sqrt(size) : -shift));
      t = conj(q)' * t * q;
      u = u * q;
    }
  }
  return (u, t .* (_below_diagonal(get_real(a)) <= 0) + _unless(steps == 100 * n));
}
complex_matrix _complex_complex_schur_decompose_u(complex_matrix a) return complex_schur_decompose(a).1;
complex_matrix _complex_complex_schur_decompose_t(complex_matrix a) return complex_schur_decompose(a).2;
complex_vector _complex_eigenvalues(complex_matrix a) return diagonal(complex_schur_decompose_t(a));
complex_matrix _unit_columns(complex_matrix x) return diag_post_multiply(x, inv_sqrt(_column_sums(norm(x))));
tuple(complex_matrix, complex_vector) _complex_eigendecompose(complex_matrix a) {
  int n = rows(a);
  complex_matrix[n, n] u;
  complex_matrix[n, n] t;
  complex_matrix[n, n] x = identity_matrix(n);
  (u, t) = complex_schur_decompose(a);
  for (k in 2:n) {
    for (back in 1:(k - 1)) {
      int i = k - back;
      complex gap = t[k, k] - t[i, i];
      x[i, k] = t[i, (i + 1):k] * x[(i + 1):k, k] / (gap == 0 ? to_complex(1e-16 * sqrt(sum(norm(a))) + 1e-300) : gap);
    }
  }
  return (_unit_columns(u * x), diagonal(t));
}
complex_matrix _complex_eigenvectors(complex_matrix a) return eigendecompose(a).1;
tuple(complex_matrix, complex_vector) _complex_eigendecompose_sym(complex_matrix a) {
  // Only the lower triangle is read, as that of a Hermitian matrix.
  complex_matrix[rows(a), rows(a)] lower = to_complex(_lower(get_real(a)), get_imag(a) .* (_below_diagonal(get_real(a)) > 0));
  tuple(complex_matrix[rows(a), rows(a)], complex_matrix[rows(a), rows(a)]) schur = complex_schur_decompose(add_diag(lower + conj(lower)', -diagonal(lower)));
  array[rows(a)] int order = sort_indices_asc(get_real(diagonal(schur.2)));
  return (schur.1[:, order], to_complex(get_real(diagonal(schur.2))[order], 0));
}
complex_matrix _complex_eigenvectors_sym(complex_matrix a) return eigendecompose_sym(a).1;
complex_vector _complex_eigenvalues_sym(complex_matrix a) return eigendecompose_sym(a).2;
vector _complex_singular_values(complex_matrix a) {
  // The real matrix of the same map has each of them twice.
  vector[2 * min(rows(a), cols(a))] twice = singular_values(append_row(append_col(get_real(a), -get_imag(a)), append_col(get_imag(a), get_real(a))));
  return _column_sums(to_matrix(twice, 2, rows(twice) %/% 2))' / 2;
}
complex_matrix _complex_svd_V(complex_matrix a) return rows(a) < cols(a) ? svd_U(conj(a)') : eigenvectors_sym(conj(a)' * a)[:, reverse(_range(1, cols(a)))];
complex_matrix _complex_svd_U(complex_matrix a) return rows(a) < cols(a) ? svd_V(conj(a)') : _unit_columns(a * svd_V(a));
tuple(complex_matrix, vector, complex_matrix) _complex_svd(complex_matrix a) return (svd_U(a), singular_values(a), svd_V(a));
