package compiler_test

import (
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/compiler"
)

func ExampleBuiltin() {
	japan, err := compiler.Builtin("JP")
	if err != nil {
		panic(err)
	}
	fmt.Println(japan.HolidayName(calendar.NewDate(2027, time.May, 5)))

	_, err = compiler.Builtin("Bavaria")
	fmt.Println(err)
	// Output:
	// Children's Day
	// unknown calendar "Bavaria": did you mean "de-by" (Germany: Bavaria)?
}

func TestBuiltinIsSharedUnderAllItsNames(t *testing.T) {
	names := strings.Fields("uk-scotland GB-SCT gb-sct UK-Scotland gb-sct")
	got := make([]*calendar.Calendar, len(names))
	var all sync.WaitGroup
	for i, name := range names {
		all.Go(func() { got[i], _ = compiler.Builtin(name) })
	}
	all.Wait()
	for i, c := range got {
		if c == nil || c != got[0] {
			t.Errorf("%s is %p, and %s is %p", names[i], c, names[0], got[0])
		}
	}
}

func TestBuiltinTakesOnlyOneName(t *testing.T) {
	for _, name := range []string{"", "de, fr", "de\nTZ = UTC", "de.rules", "us-zz", strings.Repeat("de ", 20_000)} {
		if c, err := compiler.Builtin(name); c != nil || err == nil || len(err.Error()) > 500 {
			t.Errorf("%.20q: got %v and %.600v", name, c, err)
		}
	}
}

func TestBuiltinKnowsItsEnd(t *testing.T) {
	if c, err := compiler.Builtin("nz"); err != nil || c.KnownUntil() != calendar.NewDate(2052, time.December, 31) {
		t.Errorf("known until %v; error %v", c.KnownUntil(), err)
	}
}
