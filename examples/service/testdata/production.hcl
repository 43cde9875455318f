name     = "Production Shop"
listen   = "127.0.0.1:9090"
allow    = ["127.0.0.0/8", "::1/128"]
timeout  = "30s"
max_body = 1048576

log {
  level = "WARN"
}

headers {
  X-Server = "shop/1.0"
  X-Stage  = "production"
}

route "GET" "/about" {
  json = {
    name    = "Production Shop"
    order   = 9007199254740993
    shelves = ["books", "tools"]
  }
  cache = {
    max_age = "5m0s"
  }
}

route "GET" "/docs" {
  redirect = "https://example.com/docs"
  cache = {
    max_age = "24h0m0s"
    public  = true
  }
}

route "GET" "/shelves/books" {
  json = {
    items = 120
  }
  cache = {
    max_age = "10s"
  }
}

route "GET" "/shelves/tools" {
  json = {
    items = 45
  }
  cache = {
    max_age = "10s"
  }
}
