package eval

import (
	"reflect"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/evalstate"
	"github.com/zclconf/go-cty/cty/function"
)

// Scratch is what one evaluation leaves for the next to use, since most are so
// short that setting up would be much of their cost. One goroutine uses it at a time.
type Scratch struct {
	account *account // of the last run that was begun with no options
	callees *recentCallees
}

// recentCallees holds those that were looked up lately, each in the slot for its
// function's address.
type recentCallees [251]*Callee

// Join is the function [Join], for a caller that has called [Scratch.Tidy] since it last did.
func (s *Scratch) Join(ctx *hcl.EvalContext) Run {
	if ctx != nil {
		if state := evalstate.Of(ctx); state.Run != nil || state.HasOptions {
			return Join(ctx)
		}
	}
	if s.account == nil || !s.account.meter.Restart() {
		s.account = newAccount(hcl.EvalOptions{})
	}
	s.account.ended.Store(false)
	return Run{account: s.account, owner: true}
}

// Tidy follows the end of a run. Most leave nothing in their account but the meter's
// counts. Any other account is let go, since it holds values or a context leads to it.
func (s *Scratch) Tidy() {
	if s.account != nil && s.account.entangled.Load() {
		s.account = nil
	}
}

// Callee makes f ready to be called.
func (s *Scratch) Callee(f function.Function) *Callee {
	spec := specOf(f)
	if spec.Kind() != reflect.Pointer {
		return newCallee(f)
	}
	if s.callees == nil {
		s.callees = new(recentCallees)
	}
	slot := &s.callees[spec.Pointer()%uintptr(len(s.callees))]
	if *slot == nil || (*slot).public != f {
		*slot = newCallee(f)
	}
	return *slot
}
