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
  // Stick breaking, shifted so that 0 is the centre. The Jacobian is the product of all the parts.
  vector[n - 1] odds = y - log(n - _range(1, n - 1));
  vector[n] logs = append_row(log_inv_logit(odds), 0) + append_row(0, cumulative_sum(log1m_inv_logit(odds)));
  jacobian += logs;
  return exp(logs);
}
vector _simplex_free(vector x) {
  int n = rows(x);
  return log(x[:(n - 1)] ./ reverse(cumulative_sum(reverse(x)))[2:]) + log(n - _range(1, n - 1));
}
int _simplex_fault(vector x) return !(abs(sum(x) - 1) <= 1e-8 && min(x) >= 0);

matrix _row_stochastic_matrix(vector y, int m, int n) {
  matrix[m, n] x;
  for (i in 1:m) x[i] = _simplex(segment(y, (i - 1) * (n - 1) + 1, n - 1), n, n)';
  return x;
}
vector _row_stochastic_matrix_free(matrix x) {
  matrix[cols(x) - 1, rows(x)] y;
  for (i in 1:rows(x)) y[:, i] = _simplex_free(x[i]');
  return to_vector(y);
}
int _row_stochastic_matrix_fault(matrix x) return !(max(abs(_row_sums(x) - 1)) <= 1e-8 && min(x) >= 0);
matrix _column_stochastic_matrix(vector y, int m, int n) return _row_stochastic_matrix(y, n, m)';
vector _column_stochastic_matrix_free(matrix x) return _row_stochastic_matrix_free(x');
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

matrix _corr_matrix(vector y, int m, int n) {
  matrix[n, n] l = _cholesky_factor_corr(y, n, n);
  jacobian += dot_product(n - _range(1, n), log(diagonal(l)));
  return if_else(identity_matrix(n), 1, tcrossprod(l));
}
vector _corr_matrix_free(matrix r) return _cholesky_factor_corr_free(cholesky_decompose(r));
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
