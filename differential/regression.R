# Compares every regression with R on seeded random data sets and formulas. From the project's root:
#
#   Rscript differential/regression.R [FIRST_SEED [LAST_SEED [FITS]]]
#
# FITS is a regular expression for the names in regression-peers.R. It needs the R packages jsonlite,
# MASS, quantreg, glmnet, leaps and lars. It prints each disagreement, and exits with 1 if there is one.
#
# R gets each data set in tame units. Aleator gets the same rows shuffled, with the columns rescaled
# and shifted, so the two are compared on what that cannot change, such as the predictions.

source("differential/regression-peers.R")

arguments <- commandArgs(trailingOnly = TRUE)
first <- if (length(arguments) > 0) as.integer(arguments[1]) else 1
last <- if (length(arguments) > 1) as.integer(arguments[2]) else first + 49
chosen <- grep(if (length(arguments) > 2) arguments[3] else "", names(peers), value = TRUE)
folder <- tempfile("regression", dirname(tempdir()))
dir.create(folder)

# The values are multiples of a power of two, so that a shift loses none of their digits.
predictors <- function(n) {
  on_grid <- function(x) round(x * 256) / 256
  a <- on_grid(switch(sample(3, 1), rnorm(n), runif(n, -2, 2), rexp(n) - 1))
  data.frame(
    a = a, b = on_grid(runif(1, -0.9, 0.9) * a + rnorm(n)), k = sample(rep_len(0:5, n)) / 2,
    g = sample(rep_len(letters[seq_len(sample(2:4, 1))], n)), w = sample(4, n, TRUE),
    e = on_grid(runif(n, 0.5, 2)))
}

disguise <- function(d, units, origins) {
  for (name in names(units)) d[[name]] <- (d[[name]] + origins[[name]]) * units[[name]]
  d
}

write_exactly <- function(d, file) {
  d[] <- lapply(d, function(x) if (is.numeric(x)) sprintf("%.17g", x) else x)
  write.csv(d, file, row.names = FALSE, quote = FALSE)
  file
}

cases <- list()
for (seed in first:last) for (name in chosen) {
  set.seed(seed * 100 + match(name, names(peers)))
  d <- predictors(sample(c(25, 40, 80, 200), 1))
  new <- d[sample(nrow(d), 5), ]
  new$a <- round((new$a + median(d$a)) * 128) / 256
  case <- tryCatch(suppressWarnings(peers[[name]](d, new)), error = function(e) message("R has no answer for ", name, " ", seed, ": ", conditionMessage(e)))
  if (is.null(case)) next
  units <- c(a = 2^sample(c(0, 0, -30, 20), 1), b = 2^sample(c(0, 0, -20, 30), 1))
  origins <- c(a = sample(c(0, 2000, 1.7e9), 1), b = sample(c(0, 0, 1e6), 1))
  if (isTRUE(case$same_origin)) origins[] <- 0
  if (isTRUE(case$same_units)) units[] <- 1
  stem <- file.path(folder, paste0(name, "-", seed))
  case$out <- paste0(stem, ".json")
  case$line <- paste0(
    "regression:", case$command,
    " --data ", write_exactly(disguise(case$data[sample(nrow(d)), ], units, origins), paste0(stem, ".csv")),
    " --newdata ", write_exactly(disguise(new, units, origins), paste0(stem, "-new.csv")),
    " --out ", case$out)
  case$name <- name
  cases[[length(cases) + 1]] <- case
}

writeLines(vapply(cases, `[[`, "", "line"), file.path(folder, "commands.txt"))
stopifnot(system2("./aleator", "--version", stdout = FALSE) == 0)
jars <- Sys.glob(c("distribution/cli/target/quick/unpacked/aleator-*/lib/*.jar", "features/target/quick/*-bundles.jar"))
said <- system2(
  "java", c("-cp", paste(jars, collapse = ":"), "differential/regression-runner.java", file.path(folder, "commands.txt")),
  stdout = TRUE)
stopifnot(length(said) == length(cases))

disagreements <- function(case, said) {
  if (!grepl("^ok", said, ignore.case = TRUE)) return(said)
  found <- jsonlite::fromJSON(case$out)
  unlist(lapply(names(case$expect), function(path) {
    ours <- unlist(Reduce(`[[`, strsplit(path, "/")[[1]], found))
    theirs <- as.numeric(case$expect[[path]])
    error <- if (length(ours) == length(theirs)) max(abs(ours - theirs)) / max(abs(theirs), 1e-3) else Inf
    if (!isTRUE(error <= case$tolerance)) {
      sprintf("%s is %s, and in R %s", path, toString(signif(as.numeric(ours), 9)), toString(signif(theirs, 9)))
    }
  }))
}

failures <- 0
for (i in seq_along(cases)) {
  lines <- disagreements(cases[[i]], said[i])
  if (length(lines) > 0) cat(cases[[i]]$line, paste(" ", lines), sep = "\n")
  failures <- failures + (length(lines) > 0)
}
compared <- table(factor(vapply(cases, `[[`, "", "name"), chosen))
print(compared)
cat(length(cases), "cases,", failures, "disagreements\n")
if (failures == 0) unlink(folder, recursive = TRUE)
quit(status = as.integer(failures > 0 || any(compared == 0)))
