# Gives Aleator and R the same seeded random tests, sandwich errors, survival, mixed and ARIMA problems, and prints where they differ.
# Usage, from the project's root: Rscript differential/models.R [FIRST [LAST [REGEX]]]
suppressPackageStartupMessages({library(MASS); library(sandwich); library(survival); library(lmerTest)})
arguments <- commandArgs(trailingOnly = TRUE)
seeds <- if (length(arguments)) as.integer(arguments[1]):as.integer(arguments[min(2, length(arguments))]) else 1:5
wanted <- if (length(arguments) > 2) arguments[3] else ""
folder <- tempfile("models")
dir.create(folder)
cases <- list()

saved <- function(d) {
  file <- tempfile(tmpdir = folder, fileext = ".csv")
  write.csv(format(d, digits = 17, trim = TRUE, justify = "none"), file, row.names = FALSE, quote = FALSE)
  file
}

# expected gives values by the path of their field. They are compared to a tolerance, relative to the largest of each field and to floor.
# If it has a loglik and search is TRUE, both sides search for a maximum: ours may be higher, and the rest is then not compared.
# flagged says whether a status other than ok is as good.
case <- function(line, expected, tolerance = 1e-7, floor = 0, search = FALSE, flagged = FALSE) {
  out <- tempfile(tmpdir = folder, fileext = ".json")
  values <- if (grepl(wanted, line)) tryCatch(suppressMessages(suppressWarnings(expected)), error = function(e) {
    cat(sprintf("seed %d: R has no answer for %s: %s\n", seed, sub(" .*", "", line), conditionMessage(e)))
  })
  if (!is.null(values)) {
    cases[[length(cases) + 1]] <<- list(line = paste(line, "--out", out), out = out, expected = values, tolerance = tolerance,
                                        floor = floor, search = search, flagged = flagged, seed = seed)
  }
  invisible(out)
}

source("differential/models-peers.R")
for (seed in seeds) {
  for (family in list(tests, regressions, survivals, mixtures, series)) {
    set.seed(seed)
    family()
  }
}

writeLines(vapply(cases, `[[`, "", "line"), file.path(folder, "commands.txt"))
stopifnot(system2("./aleator", "--version", stdout = FALSE) == 0)
jars <- Sys.glob(c("distribution/cli/target/quick/unpacked/aleator-*/lib/*.jar", "features/target/quick/*-bundles.jar"))
said <- system2(
  "java", c("-cp", paste(jars, collapse = ":"), "differential/regression-runner.java", file.path(folder, "commands.txt")),
  stdout = TRUE)
stopifnot(length(said) == length(cases))

numbers <- function(x) if (is.list(x)) unlist(lapply(x, numbers), use.names = FALSE) else if (is.null(x)) NA else suppressWarnings(as.numeric(x))
field <- function(result, path) numbers(Reduce(function(x, name) x[[name]], strsplit(path, "/")[[1]], result))

higher <- 0
disagreements <- function(case, said) {
  if (!grepl("^ok", said, ignore.case = TRUE)) return(if (!case$flagged || grepl("^failed", said, ignore.case = TRUE)) said)
  result <- jsonlite::fromJSON(case$out, simplifyVector = FALSE)
  if (case$search) {
    gain <- result$loglik - case$expected$loglik
    if (gain < -1e-3) return(sprintf("the log-likelihood is lower by %.3g", -gain))
    if (gain > 1e-4) higher <<- higher + 1
    if (gain > 1e-4) return(NULL)
  }
  unlist(lapply(names(case$expected), function(path) {
    peer <- as.numeric(case$expected[[path]])
    ours <- field(result, path)
    size <- max(abs(peer[is.finite(peer)]), case$floor)
    near <- length(ours) == length(peer) && isTRUE(all(ours == peer | abs(ours - peer) <= case$tolerance * size | (is.na(ours) & is.na(peer))))
    if (!near) sprintf("%s is %s, and R has %s", path, toString(signif(head(ours, 8), 8)), toString(signif(head(peer, 8), 8)))
  }))
}

differing <- 0
for (k in seq_along(cases)) {
  found <- disagreements(cases[[k]], said[k])
  if (length(found)) {
    differing <- differing + 1
    cat(sprintf("seed %d: %s\n", cases[[k]]$seed, gsub(" --(data|out|fit|newdata) [^ ]*", "", cases[[k]]$line)), paste0("    ", found, "\n"), sep = "")
  }
}
cat(sprintf("%d of %d cases differ. In %d more, our likelihood is the higher.\n", differing, length(cases), higher))
quit(status = as.integer(differing > 0))
