package budget

// A default comes from the environment, or else from the program, or else from
// the table in limits.go.

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
)

// Variable is the name of the environment variable that sets limits.
const Variable = "HCL_LIMITS"

type defaults struct {
	program Limits
	inForce Limits
	fault   error // what is wrong with the variable
}

var processDefaults atomic.Pointer[defaults]

func currentDefaults() *defaults {
	if d := processDefaults.Load(); d != nil {
		return d
	}
	processDefaults.CompareAndSwap(nil, resolve(Limits{}))
	return processDefaults.Load()
}

// SetDefaults replaces the program's defaults, and returns those it had before.
// It also reads the environment again.
func SetDefaults(program Limits) Limits {
	if previous := processDefaults.Swap(resolve(program)); previous != nil {
		return previous.program
	}
	return Limits{}
}

// EnvironmentError says what is wrong with the environment variable, if anything.
func EnvironmentError() error { return currentDefaults().fault }

func resolve(program Limits) *defaults {
	environment, fault := parseVariable(os.Getenv(Variable))
	d := &defaults{program: program, fault: fault}
	for l, def := range definitions {
		d.inForce[l] = min(cmp.Or(environment[l], max(program[l], 0), def.builtIn), def.ceiling)
	}
	return d
}

// parseVariable reads settings such as "steps=1000,size=off". A lone "off" stands
// for every limit, and a later setting wins.
func parseVariable(text string) (limits Limits, err error) {
	var keys []string
	for _, def := range definitions {
		keys = append(keys, def.key)
	}
	for setting := range strings.SplitSeq(text, ",") {
		key, value, _ := strings.Cut(strings.TrimSpace(setting), "=")
		switch l := slices.Index(keys, key); {
		case l >= 0:
			if limits[l], err = ParseLimit(value); err != nil {
				return Limits{}, fmt.Errorf("in %.40q, %w", setting, err)
			}
		case key == "off" && value == "":
			for l := range limits {
				limits[l] = None
			}
		case key != "" || value != "":
			return Limits{}, fmt.Errorf("%.40q is not one of the limits, which are %s", key, strings.Join(keys, ", "))
		}
	}
	return limits, nil
}

// ParseLimit reads the value of a limit: a positive whole number, or "off".
func ParseLimit(text string) (int, error) {
	if text == "off" {
		return None, nil
	}
	n, err := strconv.ParseUint(text, 10, 64)
	if err != nil || n == 0 {
		return 0, fmt.Errorf("the value must be a whole number, 1 or more, or %q", "off")
	}
	return int(min(n, None)), nil
}
