package hclparse

import "github.com/hcl/hcl/internal/diag"

var errRead = diag.Error(1600, "Failed to read file", "Cannot read %[1]q: %[2]v.")
