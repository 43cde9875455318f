# What the service is, wherever it runs.

locals {
  stage   = "development"
  title   = title("${local.stage} shop")
  shelves = { books = 120, tools = 45 }
}

name   = local.title
listen = "127.0.0.1:${env("SHOP_PORT", 8080)}"

max_body = 64 * kibibyte
allow    = ["127.0.0.0/8", "::1/128"]

headers {
  X-Stage  = local.stage
  X-Server = "shop/${build.version}"
}

route "GET" "/about" {
  json = {
    name    = local.title
    shelves = keys(local.shelves)
    order   = 9007199254740993 # more digits than a float64 has
  }
}

route "GET" "/docs" {
  redirect = "https://example.com/docs"
  cache    = { max_age = "24h", public = true }
}

dynamic "route" {
  for_each = local.shelves
  iterator = shelf
  labels   = ["GET", "/shelves/${shelf.key}"]
  content {
    json = { items = shelf.value }
  }
}
