//go:build go1.27

package columns

import "github.com/apparentlymart/go-textseg/v17/textseg"

// The tables must be of the Unicode version that go-cty and this Go release use.
var scanGraphemeClusters = textseg.ScanGraphemeClusters
