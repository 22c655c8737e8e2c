// Package packed holds the built-in calendars as the compiler leaves them, so that
// a program gets one without reading any rule. The rule files in package builtin
// are the source: a test writes calendars.bin from them, and fails if it is stale.
//
// The file starts with an index, which has a line "NAME POSITION" for each name
// and alias. After an empty line come the records. A record is one value, and
// refers to others by their positions. Equal records are stored once, so a region
// adds only the lines that its country lacks.
package packed

import (
	_ "embed"
	"reflect"
	"strconv"
	"strings"

	"github.com/periodgen/periodgen/internal/engine"
	"github.com/periodgen/periodgen/internal/system"
)

//go:embed calendars.bin
var file string

// A Position identifies a record. Names that mean one calendar have one position.
type Position uint64

// Find returns the position of the calendar with a name or alias, in lower case.
func Find(name string) (Position, bool) {
	index, _ := sections()
	_, rest, found := strings.Cut(index, "\n"+name+" ")
	if !found || strings.ContainsAny(name, " \n") {
		return 0, false
	}
	digits, _, _ := strings.Cut(rest, "\n")
	at, err := strconv.ParseUint(digits, 10, 64)
	return Position(at), err == nil
}

// Calendar returns a new copy of the calendar at a position that Find gave.
func Calendar(at Position) *engine.Calendar {
	_, records := sections()
	u := unpacker{records: records, pointers: map[target]reflect.Value{}}
	return u.pointer(reflect.TypeFor[engine.Calendar](), at).Interface().(*engine.Calendar)
}

func sections() (index, records string) {
	index, records, _ = strings.Cut(file, "\n\n")
	return index, records
}

// dynamicTypes are those that an interface may hold. A record gives the place in this list.
func dynamicTypes() []reflect.Type {
	types := []reflect.Type{
		reflect.TypeFor[*engine.CalendarDays](), reflect.TypeFor[*engine.RuleDays](), reflect.TypeFor[system.Sun](), reflect.TypeFor[system.Feast](),
	}
	for _, s := range system.All() {
		types = append(types, reflect.TypeOf(s))
	}
	return types
}
