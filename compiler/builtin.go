package compiler

import (
	"fmt"
	"strings"
	"sync"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/compiler/builtin"
	"github.com/periodgen/periodgen/internal/compiler/builtin/packed"
)

// builtins holds the *calendar.Calendar for each name that has been asked for, in lower
// case, and for its packed.Position. Unknown names are not kept, so it stays small.
var builtins sync.Map

// Builtin returns the built-in calendar that "Use = name" gives: a country such
// as "jp", a region such as "us-ny", or a market such as "xlon". The name may be
// an alias such as "nyse", and in any letter case. The error for an unknown name
// suggests those that it may be meant for.
//
// A calendar is loaded on the first call and then shared by all callers, under
// all its names. Builtin and its results are safe for concurrent use.
func Builtin(name string) (*calendar.Calendar, error) {
	key := strings.ToLower(name)
	if c, ok := builtins.Load(key); ok {
		return c.(*calendar.Calendar), nil
	}
	at, ok := packed.Find(key)
	if !ok {
		return nil, fmt.Errorf("unknown calendar %.100q: %s", name, builtin.Suggestion(name))
	}
	unpacked := packed.Calendar(at)
	if _, err := unpacked.Zone.Load(); err != nil {
		return nil, fmt.Errorf("calendar %q: %w: install the system's zone files, or import time/tzdata", name, err)
	}
	c, _ := builtins.LoadOrStore(at, (*calendar.Calendar)(unpacked))
	builtins.Store(strings.Clone(key), c)
	return c.(*calendar.Calendar), nil
}
