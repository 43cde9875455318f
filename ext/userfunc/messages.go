package userfunc

import "github.com/hcl/hcl/internal/diag"

var (
	errParam = diag.Error(2800, "Invalid param element",
		"Write each parameter as a bare name, as in params = [a, b].")
	errVariadicParam = diag.Error(2801, "Invalid variadic_param",
		"Write this parameter as a bare name, as in variadic_param = rest.")
)
