package render

import (
	"strings"

	"github.com/hcl/hcl"
)

// Error returns an error that prints all of diags as [Text] does. It wraps
// diags, and any error that one of them carries as its Extra.
func Error(diags hcl.Diagnostics, files map[string]*hcl.File) error {
	return &report{diags, files}
}

type report struct {
	diags hcl.Diagnostics
	files map[string]*hcl.File
}

// maxReported keeps the text for a file of garbage to a size that can be logged.
const maxReported = 100

func (r *report) Error() string {
	var text strings.Builder
	Text{Files: r.files, Max: maxReported}.Write(&text, r.diags) // a Builder cannot fail
	return strings.TrimSuffix(text.String(), "\n")
}

func (r *report) Unwrap() []error {
	errs := []error{r.diags}
	for _, d := range r.diags {
		if cause, ok := hcl.DiagnosticExtra[error](d); ok {
			errs = append(errs, cause)
		}
	}
	return errs
}
