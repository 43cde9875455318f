package render

import (
	"encoding/json"
	"io"

	"github.com/hcl/hcl"
)

// Range is the JSON form of a source range.
type Range struct {
	Filename string `json:"filename"`
	Start    Pos    `json:"start"`
	End      Pos    `json:"end"`
}

// Pos is the JSON form of a source position.
type Pos struct {
	Line   int `json:"line"`
	Column int `json:"column"`
	Byte   int `json:"byte"`
}

// RangeOf returns the JSON form of r.
func RangeOf(r hcl.Range) Range { return Range{r.Filename, Pos(r.Start), Pos(r.End)} }

type jsonDiagnostic struct {
	Severity string             `json:"severity"`
	Summary  string             `json:"summary"`
	Detail   string             `json:"detail,omitempty"`
	Subject  *Range             `json:"subject,omitempty"`
	Code     hcl.DiagnosticCode `json:"code,omitempty"`
	Edits    []jsonEdit         `json:"edits,omitempty"`
}

type jsonEdit struct {
	Range   Range  `json:"range"`
	NewText string `json:"new_text"`
}

// JSON writes all of diags as one JSON document, or nothing if there are none.
func JSON(w io.Writer, diags hcl.Diagnostics) error {
	if len(diags) == 0 {
		return nil
	}
	list := make([]jsonDiagnostic, len(diags))
	for i, d := range diags {
		list[i] = jsonDiagnostic{Severity: severityName(d), Summary: d.Summary, Detail: d.Detail, Code: d.Code}
		if d.Subject != nil {
			subject := RangeOf(*d.Subject)
			list[i].Subject = &subject
		}
		for _, edit := range d.Edits {
			list[i].Edits = append(list[i].Edits, jsonEdit{RangeOf(edit.Range), edit.NewText})
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(map[string][]jsonDiagnostic{"diagnostics": list})
}
