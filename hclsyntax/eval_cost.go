package hclsyntax

// This file has all that the evaluator charges for its own work. Building, converting,
// comparing and calling pay for themselves.
//
// Goroutines may share a run, which makes each payment slow. So small and frequent
// work is only counted as owed, and is paid in batches. Work that may be large is
// paid for before it is done, by a method that reports whether to go on.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// batch is how much may be owed before it is paid.
const batch budget.Cost = 10_000

// What some things that the evaluator does count for, in nodes.
const (
	accessNodes   = 2
	operatorNodes = 2
	loopNodes     = 2 // setting out
	draftNodes    = 6
)

func (ev *evaluator) owe(work budget.Work, n int) { ev.owed += work.For(n) }

func (ev *evaluator) oweNodes(n int) { ev.owe(budget.Node, n) }
func (ev *evaluator) oweTurn()       { ev.owe(budget.Turn, 1) }
func (ev *evaluator) oweContext()    { ev.owe(budget.Scope, 1) }
func (ev *evaluator) oweMessage()    { ev.owe(budget.Diagnostic, 1) }

// oweForMarks counts go-cty's copying of the marks of v, if it has any.
func (ev *evaluator) oweForMarks(v cty.Value) {
	if v.IsMarked() {
		ev.owe(budget.Mark, 1)
	}
}

// oweForSearch counts looking for a name in so many scopes.
func (ev *evaluator) oweForSearch(name string, scopes int) {
	const scopesPerNode, bytesPerScope = 2, 256
	if scopes > 1 || len(name) >= bytesPerScope {
		ev.oweNodes(scopes * (1 + len(name)/bytesPerScope) / scopesPerNode)
	}
}

// oweForAccess counts taking one element of v, which may be by a name.
func (ev *evaluator) oweForAccess(v cty.Value, name string) {
	const short, uses = 32, 4 // go-cty normalises a name at each use
	ev.oweNodes(accessNodes)
	if len(name) > short {
		ev.owed += uses * values.TextCost(name)
	}
	if v.IsMarked() {
		ev.owe(budget.Mark, 2) // they come off v, and go on the element
	}
}

// oweForReading counts a pass over the tree of expr, as its source is long.
func (ev *evaluator) oweForReading(expr hcl.Expression) {
	at := expr.Range()
	ev.owe(budget.Parse, at.End.Byte-at.Start.Byte)
}

// oweForPrefix counts go-cty's recording how an unknown string starts.
func (ev *evaluator) oweForPrefix(length int) {
	ev.owe(budget.Refinement, 1)
	ev.owe(budget.Character, length)
}

// settle pays what is owed.
func (ev *evaluator) settle() bool {
	owed := ev.owed
	ev.owed = 0
	return ev.run.Pay(owed)
}

// goOn pays what is owed if that is a batch, and reports whether the run is within its budget.
func (ev *evaluator) goOn() bool {
	if ev.owed >= batch {
		return ev.settle()
	}
	return !ev.run.Spent()
}

// used returns the cost of the run so far, paid or owed.
func (ev *evaluator) used() budget.Cost { return ev.run.Used() + ev.owed }

// payToExpand pays for making so many elements into arguments, each with a node.
func (ev *evaluator) payToExpand(length int) bool { return ev.run.Charge(budget.Entry, length) }

// payForUnknowns pays for a list of so many unknown values.
func (ev *evaluator) payForUnknowns(length int) bool { return ev.run.Charge(budget.Element, length) }

// payToOperate pays for go-cty to apply an operator.
func (ev *evaluator) payToOperate(operands []cty.Value) bool {
	cost := budget.Refinement.For(1)
	for _, operand := range operands {
		extent := ev.run.Measure(operand)
		cost += extent.Visit + extent.Compare
	}
	return ev.run.Pay(cost)
}

// payForRange pays for go-cty's work on the range of values that v may turn out to be.
func (ev *evaluator) payForRange(v cty.Value) bool {
	const comparisons = 4
	if ty := v.Type(); ty == cty.Number || ty.IsSetType() {
		return ev.run.Pay(budget.Refinement.For(1) + comparisons*ev.run.Measure(v).Compare)
	}
	return ev.run.PayToCompareTypes(v.Type(), comparisons)
}

// payToShow pays for a message that prints key.
func (ev *evaluator) payToShow(key cty.Value) bool {
	return ev.run.Pay(budget.Diagnostic.For(1) + ev.run.Measure(key).Hash)
}

// payToSuggest pays for looking among so many names for one that is close to name.
func (ev *evaluator) payToSuggest(name string, names int) bool {
	return ev.run.Pay(budget.HintCost(name, names))
}

// payToScan pays for reading text of the given length a character at a time.
func (ev *evaluator) payToScan(length int) bool { return ev.run.Charge(budget.Character, length) }

// payToKeep pays for the memory of a diagnostic that a loop has given.
func (ev *evaluator) payToKeep(d *hcl.Diagnostic) {
	ev.run.Produce(budget.DiagnosticMemory + len(d.Detail))
}
