# A queue with its workers: the kinds of line that infrastructure code is made of.

terraform {
  required_version = ">= 1.6"

  required_providers {
    cloud = {
      source  = "example/cloud"
      version = "~> 4.2"
    }
  }
}

variable "name" {
  description = "Prefix for the name of everything that this module creates."
  type        = string

  validation {
    condition     = length(var.name) <= 24 && can(regex("^[a-z][a-z0-9-]*$", var.name))
    error_message = "The name must be at most 24 lower-case letters, digits and hyphens."
  }
}

variable "workers" {
  description = "The pools of workers, by name. Each pool reads from the same queue."
  type = map(object({
    image       = string
    replicas    = optional(number, 2)
    memory_mb   = optional(number, 512)
    environment = optional(map(string), {})
  }))
  default = {}
}

variable "retention_days" {
  description = "How long a message that nobody has read is kept."
  type        = number
  default     = 4
}

variable "tags" {
  description = "Tags for every resource, in addition to those that the module sets."
  type        = map(string)
  default     = null
}

locals {
  prefix = "${var.name}-${terraform.workspace}"
  zones  = slice(data.cloud_zones.available.names, 0, 3)

  tags = merge(var.tags, {
    "managed-by" = "terraform"
    component    = "queue"
  })

  # One entry for each pool in each zone.
  placements = flatten([
    for name, pool in var.workers : [
      for index, zone in local.zones : {
        key      = "${name}/${zone}"
        zone     = zone
        replicas = ceil(pool.replicas / length(local.zones))
      } if index < pool.replicas
    ]
  ])
}

data "cloud_zones" "available" {
  state = "available"
}

resource "cloud_queue" "main" {
  name               = "${local.prefix}-jobs"
  retention_seconds  = var.retention_days * 24 * 60 * 60
  visibility_timeout = 300 # longer than the slowest job
  encrypted          = true
  tags               = local.tags

  redrive {
    target       = cloud_queue.failed[0].id
    max_attempts = 5
  }
}

resource "cloud_queue" "failed" {
  count = var.retention_days > 0 ? 1 : 0

  name = "${local.prefix}-failed"
  tags = local.tags

  lifecycle {
    prevent_destroy = true
    ignore_changes  = [tags["last-drained"]]
  }
}

resource "cloud_policy" "consume" {
  name = "${local.prefix}-consume"

  document = jsonencode({
    statements = [{
      effect    = "Allow"
      actions   = ["queue:Receive", "queue:Delete", "queue:ChangeVisibility"]
      resources = concat([cloud_queue.main.id], cloud_queue.failed[*].id)
    }]
  })
}

/*
 * Workers are replaced, never updated in place, so that a bad image
 * cannot take down a pool that was running.
 */
resource "cloud_worker_pool" "this" {
  for_each = { for p in local.placements : p.key => p }

  name       = replace(each.key, "/", "-")
  zone       = each.value.zone
  replicas   = each.value.replicas
  policy_ids = [cloud_policy.consume.id]

  start_script = <<-EOT
    #!/bin/sh
    set -eu
    export QUEUE_URL="${cloud_queue.main.url}"
    %{for key, value in local.tags~}
    echo "${key}=${value}" >> /etc/worker/tags
    %{endfor~}
    exec /usr/local/bin/worker --concurrency "$(nproc)"
  EOT

  dynamic "alarm" {
    for_each = var.retention_days > 1 ? ["backlog", "age"] : []

    content {
      metric    = alarm.value
      threshold = 0.8
    }
  }
}

output "queue_url" {
  description = "Where producers send their messages."
  value       = cloud_queue.main.url
}

output "pools" {
  description = "The identifier of each pool of workers, by name and zone."
  value       = { for key, pool in cloud_worker_pool.this : key => pool.id }
}
