# Runs an R block. src/runners/driven.ts describes the protocol, but the request is R and the value CSV.
local({
  job <- function(folder) {
    request <- eval(parse(file.path(folder, "request.R"), encoding = "UTF-8"))
    if (!is.null(request$device)) {
      eval(request$device, globalenv())
      on.exit(dev.off())
    }
    # A lattice or ggplot2 plot is drawn only when it is printed.
    prints <- !request$value || !is.null(request$device)
    value <- NULL
    for (form in parse(file.path(folder, "block.R"), keep.source = FALSE, encoding = "UTF-8")) {
      result <- withVisible(eval(form, globalenv()))
      value <- result$value
      if (prints && result$visible) print(value)
    }
    if (prints || length(value) == 0 || is.function(value) || is.environment(value)) return()
    # A model, for one, is no table.
    if (inherits(try(as.data.frame(value), silent = TRUE), "try-error"))
      value <- trimws(paste(capture.output(print(value)), collapse = "\n"))
    write.table(value, file.path(folder, "value"), sep = ",", qmethod = "double", na = "",
                row.names = request$rowNames,
                col.names = if (request$header && request$rowNames) NA else request$header)
  }

  attempt <- function(folder) {
    tryCatch({ job(folder); 0 }, error = function(error) {
      message("Error: ", conditionMessage(error))
      1
    })
  }

  options(warn = 1)
  folder <- commandArgs(trailingOnly = TRUE)[1]
  if (!is.na(folder)) quit(status = attempt(folder))

  requests <- file("stdin", "r")
  while (length(line <- readLines(requests, 1)) > 0) {
    mark <- sub(" .*", "", line)
    folder <- sub("^[^ ]* ", "", line)
    writeLines(format(attempt(folder)), file.path(folder, "status"))
    while (sink.number() > 0) sink()
    cat(mark)
    flush(stdout())
    cat(mark, file = stderr())
  }
})
