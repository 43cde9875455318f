# Storage for the photo service.
variable "regions" {
  description = "Where to keep copies, nearest first."
  type        = list(object({ name = string, weight = optional(number, 1) }))
  default = [
    { name = "north", weight = 3 },
    { name = "south" },
  ]

  validation {
    condition     = length(var.regions) > 0 && !contains(var.regions[*].name, "")
    error_message = "Give at least one region."
  }
}

locals {
  prefix = "${var.project}-${var.stage == "prod" ? "p" : "t"}"
  tags = merge(var.extra_tags, {
    Owner         = "photos"
    "cost-centre" = 4410
  })
  by_name = { for r in var.regions : r.name => r.weight if r.weight > 0 }
}

resource "bucket" "originals" {
  for_each = local.by_name
  name     = format("%s-%s", local.prefix, each.key)
  quota    = each.value * 1.5e3 // gigabytes

  lifecycle {
    keep = true
  }

  policy = <<-POLICY
    {
      "readers": ["${join("\", \"", var.readers)}"],
      "region": "${each.key}"
    }
  POLICY
}

output "urls" {
  value = [
    for b in bucket.originals : "https://${b.host}/"
  ]
}
