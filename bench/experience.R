# Baselines for bench/experience.ts: Rscript bench/experience.R RECORDS.csv
suppressMessages({ library(data.table); library(survival); library(jsonlite) })
setDTthreads(1)
path <- commandArgs(TRUE)[1]

timed <- function(work) {
  runs <- replicate(3, system.time(work()))
  list(elapsed = median(runs["elapsed", ]), cpu = median(runs["user.self", ] + runs["sys.self", ]))
}

# Ages are days / 365.25, the cheapest way in R, and are not timed.
records <- fread(path)
records[, `:=`(
  age = as.numeric(entry_date - birth_date), start = as.numeric(entry_date), days = as.numeric(exit_date - entry_date) + 1
)]
records[, `:=`(entry_age = age / 365.25, exit_age = (age + days) / 365.25)]
new_years <- as.numeric(as.Date(paste0(2010:2020, "-01-01")))
split <- function() {
  pyears(Surv(days, status) ~ tcut(age, 0:111 * 365.25) + tcut(start, new_years) + sex, records, scale = 365.25)
}

cat(toJSON(auto_unbox = TRUE, digits = NA, list(
  fread = timed(function() fread(path)),
  pyears = timed(split),
  survfit = timed(function() survfit(Surv(entry_age, exit_age, status) ~ 1, records, timefix = FALSE)),
  exposure = sum(split()$pyears),
  deaths = sum(records$status)
)))
