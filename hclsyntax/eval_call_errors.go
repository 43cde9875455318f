package hclsyntax

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// FunctionCallDiagExtra is the Extra of a diagnostic about a call to a function
// that exists. Get it with [hcl.DiagnosticExtra].
type FunctionCallDiagExtra interface {
	// CalledFunctionName returns the name in the call, with any namespaces.
	CalledFunctionName() string

	// FunctionCallError returns the function's own error, or nil if the call
	// was refused before it was made.
	FunctionCallError() error
}

// FunctionCallUnknownDiagExtra is the Extra of a diagnostic about a call to a
// function that does not exist. Get it with [hcl.DiagnosticExtra].
type FunctionCallUnknownDiagExtra interface {
	// CalledFunctionName returns the name in the call, without its namespaces.
	CalledFunctionName() string

	// CalledFunctionNamespace returns the rest, such as "a::b::", or "".
	CalledFunctionNamespace() string
}

type failedFunction struct {
	name string
	err  error

	hidesReason bool // no message may show err
}

func (f *failedFunction) CalledFunctionName() string { return f.name }
func (f *failedFunction) FunctionCallError() error   { return f.err }

type unknownFunction struct{ namespace, name string }

func (f *unknownFunction) CalledFunctionName() string      { return f.name }
func (f *unknownFunction) CalledFunctionNamespace() string { return f.namespace }

// failedCall reports the error that a function returned.
func (ev *evaluator) failedCall(c *callSite, args []cty.Value, err error) {
	var elsewhere eval.Elsewhere
	if errors.As(err, &elsewhere) && elsewhere.HasErrors() && !ev.concealed {
		ev.include(elsewhere.Diagnostics)
		return
	}
	text := errorText(err)
	if ev.concealed || !ev.run.Visit(args...) || slices.ContainsFunc(args, cty.Value.ContainsMarked) {
		text, c.hidesReason = hiddenReason, true // functions quote their arguments
	}
	if i, ok := faultyArgument(err, args); ok {
		if args[i].IsNull() && !c.Param(i).AllowNull {
			text = nullArgument
		}
		ev.rejectArgument(c, i, nil, text, err)
		return
	}
	d := errCallFailed.At(c.StartRange(), diag.Clip(c.Name), text)
	if errors.As(err, new(function.ArgError)) { // about an argument that was not given
		d = errAbsentArgument.At(c.Range(), diag.Clip(c.Name), text)
	}
	ev.rejectCall(c, d, c.FunctionCallExpr, err)
}

// rejectArgument reports the ith argument, or the part of it that unfit leads
// to. callErr is the function's error, if it was called.
func (ev *evaluator) rejectArgument(c *callSite, i int, unfit error, text string, callErr error) {
	var expr hcl.Expression = c.args[i]
	var pathErr cty.PathError
	if errors.As(unfit, &pathErr) && len(pathErr.Path) > 0 {
		ev.oweForReading(expr)
		expr = eval.Blame(expr, pathErr.Path)
	}
	ev.rejectCall(c, errArgument.At(expr.StartRange(), diag.Clip(c.Name), c.Param(i).Name, text), expr, callErr)
}

func (ev *evaluator) rejectCall(c *callSite, d *hcl.Diagnostic, expr hcl.Expression, callErr error) {
	d.Extra = &failedFunction{c.Name, callErr, c.hidesReason}
	ev.report(diag.Within(d, c.Range()), expr)
}

// faultyArgument returns the index of the one of args that err is about.
func faultyArgument(err error, args []cty.Value) (int, bool) {
	var argErr function.ArgError
	ok := errors.As(err, &argErr) && 0 <= argErr.Index && argErr.Index < len(args)
	return argErr.Index, ok
}

// errorText makes a function's error fit to end a sentence with.
func errorText(err error) string {
	const maxLength = 2000
	var panicErr function.PanicError
	if errors.As(err, &panicErr) {
		err = fmt.Errorf(functionPanicked, panicErr.Value) // without the stack
	}
	return strings.TrimSuffix(fmt.Sprintf("%.*s", maxLength, rootCause(err)), ".")
}

// rootCause sees through functions that failed only because they called one
// that did, as those that a configuration defines may do to any depth.
func rootCause(err error) error {
	for diags := hcl.Diagnostics(nil); errors.As(err, &diags) && len(diags) > 0; {
		call, ok := hcl.DiagnosticExtra[*failedFunction](diags[0])
		if !ok || call.hidesReason || !errors.As(call.err, new(hcl.Diagnostics)) {
			break
		}
		err = call.err
	}
	return err
}

// conversionFault spells out why a value did not convert, with the path to the
// part at fault unless the keys along it may be secret.
func (ev *evaluator) conversionFault(err error, secret bool) string {
	if secret || ev.concealed {
		return err.Error()
	}
	return values.ErrorText(err)
}
