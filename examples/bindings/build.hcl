compiler = "${bin}/cc"
args     = flags
database = database
