// The constrained types. For each, _TYPE maps free coordinates y to an m by n value and adds the log
// Jacobian, _TYPE_free is its inverse, and _TYPE_fault is 1 for a value that is not of the type.

vector _ordered(vector y, int m, int n) {
  if (n == 0) return y;
  jacobian += y[2:];
  return cumulative_sum(append_row(y[1], exp(y[2:])));
}
vector _gaps_between(vector x) return x[2:] - x[:(rows(x) - 1)];
vector _ordered_free(vector x) return append_row(x[1], log(_gaps_between(x)));
int _ordered_fault(vector x) return rows(x) > 1 && !(min(_gaps_between(x)) > 0);

vector _positive_ordered(vector y, int m, int n) {
  jacobian += y;
  return cumulative_sum(exp(y));
}
vector _positive_ordered_free(vector x) return log(_gaps_between(append_row(0, x)));
int _positive_ordered_fault(vector x) return _ordered_fault(x) || !(min(x) >= 0);

vector _simplex(vector y, int m, int n) {
  // The inverse of the isometric log ratio. The Jacobian is the product of all the parts.
  vector[n] logs = log_softmax(_sum_to_zero_vector(y, n, n));
  jacobian += sum(logs) + log(n) / 2;
  return exp(logs);
}
vector _simplex_free(vector x) return _sum_to_zero_vector_free(log(x));
int _simplex_fault(vector x) return !(abs(sum(x) - 1) <= 1e-8 && min(x) >= 0);

matrix _row_stochastic_matrix(vector y, int m, int n) {
  matrix[m, n] x;
  for (i in 1:m) x[i] = _simplex(to_matrix(y, m, n - 1)[i]', n, n)';
  return x;
}
vector _row_stochastic_matrix_free(matrix x) {
  matrix[rows(x), cols(x) - 1] y;
  for (i in 1:rows(x)) y[i] = _simplex_free(x[i]')';
  return to_vector(y);
}
int _row_stochastic_matrix_fault(matrix x) return !(max(abs(_row_sums(x) - 1)) <= 1e-8 && min(x) >= 0);
matrix _column_stochastic_matrix(vector y, int m, int n) return _row_stochastic_matrix(to_vector(to_matrix(y, m - 1, n)'), n, m)';
vector _column_stochastic_matrix_free(matrix x) return to_vector(to_matrix(_row_stochastic_matrix_free(x'), cols(x), rows(x) - 1)');
int _column_stochastic_matrix_fault(matrix x) return _row_stochastic_matrix_fault(x');

vector _unit_vector(vector y, int m, int n) {
  // The length does not matter, and gets a proper law so that it cannot drift.
  target += -0.5 * dot_self(y);
  return y / norm2(y);
}
vector _unit_vector_free(vector x) return x;
int _unit_vector_fault(vector x) return !(abs(dot_self(x) - 1) <= 1e-8);

vector _sum_to_zero_vector(vector y, int m, int n) {
  // Helmert's contrasts, which keep lengths.
  vector[n - 1] k = to_vector(_range(1, n - 1));
  vector[n - 1] w = y ./ sqrt(k .* (k + 1));
  return append_row(reverse(cumulative_sum(reverse(w))), 0) - append_row(0, k .* w);
}
vector _sum_to_zero_vector_free(vector x) {
  vector[rows(x) - 1] k = to_vector(_range(1, rows(x) - 1));
  return (cumulative_sum(x[:(rows(x) - 1)]) - k .* x[2:]) ./ sqrt(k .* (k + 1));
}
int _sum_to_zero_vector_fault(vector x) return !(abs(sum(x)) <= 1e-8);

matrix _sum_to_zero_matrix(vector y, int m, int n) {
  matrix[m, n - 1] half;
  matrix[m, n] x;
  for (j in 1:(n - 1)) half[:, j] = _sum_to_zero_vector(to_matrix(y, m - 1, n - 1)[:, j], m, m);
  for (i in 1:m) x[i] = _sum_to_zero_vector(half[i]', n, n)';
  return x;
}
vector _sum_to_zero_matrix_free(matrix x) {
  matrix[rows(x), cols(x) - 1] half;
  matrix[rows(x) - 1, cols(x) - 1] y;
  for (i in 1:rows(x)) half[i] = _sum_to_zero_vector_free(x[i]')';
  for (j in 1:cols(y)) y[:, j] = _sum_to_zero_vector_free(half[:, j]);
  return to_vector(y);
}
int _sum_to_zero_matrix_fault(matrix x) return !(max(abs(_row_sums(x))) <= 1e-8 && max(abs(_column_sums(x))) <= 1e-8);

matrix _cholesky_factor_corr(vector y, int m, int n) {
  // Each tanh is a partial correlation, and takes its share of what is left of its row's length.
  vector[rows(y)] partial = 2 * inv_logit(2 * y) - 1;
  vector[rows(y)] log_rest = log(2) + y - log1p_exp(2 * y);
  matrix[n, n] l = identity_matrix(n);
  int place = 1;
  jacobian += 2 * log_rest;
  for (i in 2:n) {
    real log_left = 0;
    for (j in 1:(i - 1)) {
      l[i, j] = partial[place] * exp(log_left);
      jacobian += log_left;
      log_left += log_rest[place];
      place += 1;
    }
    l[i, i] = exp(log_left);
  }
  return l;
}
vector _cholesky_factor_corr_free(matrix l) {
  vector[(rows(l) * (rows(l) - 1)) %/% 2] y;
  for (i in 2:rows(l)) {
    for (j in 1:(i - 1)) y[((i - 1) * (i - 2)) %/% 2 + j] = atanh(l[i, j] / norm2(l[i, j:i]));
  }
  return y;
}
int _cholesky_factor_corr_fault(matrix l) return _cholesky_factor_cov_fault(l) || !(max(abs(rows_dot_self(l) - 1)) <= 1e-8);

array[] int _by_rows(int n) {
  // Where each entry under the diagonal stands when they are listed by columns, for the entries by rows.
  array[(n * (n - 1)) %/% 2] int places;
  for (i in 2:n) {
    for (j in 1:(i - 1)) places[((i - 1) * (i - 2)) %/% 2 + j] = (j - 1) * n - (j * (j + 1)) %/% 2 + i;
  }
  return places;
}
matrix _corr_matrix(vector y, int m, int n) {
  matrix[n, n] l = _cholesky_factor_corr(y[_by_rows(n)], n, n);
  jacobian += dot_product(n - _range(1, n), log(diagonal(l)));
  return if_else(identity_matrix(n), 1, tcrossprod(l));
}
vector _corr_matrix_free(matrix r) return _cholesky_factor_corr_free(cholesky_decompose(r))[sort_indices_asc(_by_rows(rows(r)))];
int _corr_matrix_fault(matrix r) return _cov_matrix_fault(r) || !(max(abs(diagonal(r) - 1)) <= 1e-8);

matrix _cholesky_factor_cov(vector y, int m, int n) {
  matrix[m, n] l = rep_matrix(0, m, n);
  int place = 1;
  for (i in 1:m) {
    for (j in 1:min(i, n)) {
      l[i, j] = i == j ? exp(y[place]) : y[place];
      jacobian += i == j ? y[place] : 0;
      place += 1;
    }
  }
  return l;
}
vector _cholesky_factor_cov_free(matrix l) return to_vector(if_else(_below_diagonal(l) == 0, log(l), l)')[_nonzero(to_vector(_below_diagonal(l)') >= 0)];
int _cholesky_factor_cov_fault(matrix l) return !(min(diagonal(l)) > 0 && norm1(l - _lower(l)) == 0);

matrix _cov_matrix(vector y, int m, int n) {
  matrix[n, n] l = _cholesky_factor_cov(y, n, n);
  jacobian += _squaring(l);
  return tcrossprod(l);
}
vector _cov_matrix_free(matrix s) return _cholesky_factor_cov_free(cholesky_decompose(s));
int _cov_matrix_fault(matrix s) return is_nan(trace(cholesky_decompose(s)));

// The same maps as functions. The compiler makes NAME_constrain of NAME_jacobian, by dropping the Jacobian.
any _bounded_with_jacobian(any y, any low, any high) {
  jacobian += _bounded_jacobian(y, low, high);
  return _bounded(y, low, high) + _positive(high - low);
}
any _bounded_checked_free(any x, any low, any high) return _bounded_free(x, low, high) + _positive(1 - _outside(x, low, high));
any lower_upper_bound_jacobian(any y, any low, any high) return _bounded_with_jacobian(y, low, high);
any lower_upper_bound_unconstrain(any x, any low, any high) return _bounded_checked_free(x, low, high);
any lower_bound_jacobian(any y, any low) return _bounded_with_jacobian(y, low, positive_infinity());
any lower_bound_unconstrain(any x, any low) return _bounded_checked_free(x, low, positive_infinity());
any upper_bound_jacobian(any y, any high) return _bounded_with_jacobian(y, negative_infinity(), high);
any upper_bound_unconstrain(any x, any high) return _bounded_checked_free(x, negative_infinity(), high);
any offset_multiplier_jacobian(any y, any offset, any multiplier) {
  jacobian += _affine_jacobian(y, offset, multiplier);
  return _affine(y, offset, multiplier) + _positive(multiplier);
}
any offset_multiplier_unconstrain(any x, any offset, any multiplier) return _affine_free(x, offset, multiplier) + _positive(multiplier);
vector _exactly(vector y, int n) {
  if (rows(y) != n) fatal_error("This needs ", n, " free values, not ", rows(y), ".");
  return y;
}
vector unit_vector_jacobian(vector y) {
  jacobian += -0.5 * dot_self(y);
  return y / norm2(y);
}
vector unit_vector_unconstrain(vector x) return x + _unless(_unit_vector_fault(x));
vector ordered_jacobian(vector y) return _ordered(y, 0, rows(y));
vector ordered_unconstrain(vector x) return _ordered_free(x) + _unless(_ordered_fault(x));
vector positive_ordered_jacobian(vector y) return _positive_ordered(y, 0, rows(y));
vector positive_ordered_unconstrain(vector x) return _positive_ordered_free(x) + _unless(_positive_ordered_fault(x));
vector simplex_jacobian(vector y) return _simplex(y, 0, rows(y) + 1);
vector simplex_unconstrain(vector x) return _simplex_free(x) + _unless(_simplex_fault(x));
vector sum_to_zero_jacobian(vector y) return _sum_to_zero_vector(y, 0, rows(y) + 1);
vector sum_to_zero_unconstrain(vector x) return _sum_to_zero_vector_free(x) + _unless(_sum_to_zero_vector_fault(x));
matrix sum_to_zero_jacobian(matrix y) return _sum_to_zero_matrix(to_vector(y), rows(y) + 1, cols(y) + 1);
matrix sum_to_zero_unconstrain(matrix x) return to_matrix(_sum_to_zero_matrix_free(x), rows(x) - 1, cols(x) - 1) + _unless(_sum_to_zero_matrix_fault(x));
matrix stochastic_row_jacobian(matrix y) return _row_stochastic_matrix(to_vector(y), rows(y), cols(y) + 1);
matrix stochastic_row_unconstrain(matrix x) return to_matrix(_row_stochastic_matrix_free(x), rows(x), cols(x) - 1) + _unless(_row_stochastic_matrix_fault(x));
matrix stochastic_column_jacobian(matrix y) return _column_stochastic_matrix(to_vector(y), rows(y) + 1, cols(y));
matrix stochastic_column_unconstrain(matrix x) return to_matrix(_column_stochastic_matrix_free(x), rows(x) - 1, cols(x)) + _unless(_column_stochastic_matrix_fault(x));
matrix cholesky_factor_corr_jacobian(vector y, int n) return _cholesky_factor_corr(_exactly(y, (n * (n - 1)) %/% 2), n, n);
matrix corr_matrix_jacobian(vector y, int n) return _corr_matrix(_exactly(y, (n * (n - 1)) %/% 2), n, n);
matrix cov_matrix_jacobian(vector y, int n) return _cov_matrix(_exactly(y, (n * (n + 1)) %/% 2), n, n);
matrix cholesky_factor_cov_jacobian(vector y, int m, int n) return _cholesky_factor_cov(_exactly(y, (n * (n + 1)) %/% 2 + (m - n) * n), m, n);
vector cholesky_factor_corr_unconstrain(matrix x) return _cholesky_factor_corr_free(x) + _unless(_cholesky_factor_corr_fault(x));
vector corr_matrix_unconstrain(matrix x) return _corr_matrix_free(x) + _unless(_corr_matrix_fault(x));
vector cov_matrix_unconstrain(matrix x) return _cov_matrix_free(x) + _unless(_cov_matrix_fault(x));
vector cholesky_factor_cov_unconstrain(matrix x) return _cholesky_factor_cov_free(x) + _unless(_cholesky_factor_cov_fault(x));
