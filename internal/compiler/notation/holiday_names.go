package notation

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/engine"
)

// HolidayNames are the names of a file's holidays, which its lines may use as dates.
type HolidayNames struct {
	list  func() []string // called on first use, since few files need it
	byKey map[string][]string

	// Namesakes are the dates read so far that are also the name of a holiday.
	Namesakes []Namesake
}

// A Namesake is text such as "Islamic New Year", with the date that it was read as.
type Namesake struct {
	At   source.Text
	Date engine.DayRule
}

// NewHolidayNames returns the names that list gives.
func NewHolidayNames(list func() []string) *HolidayNames { return &HolidayNames{list: list} }

// looseKey is equal for names that differ only in letter case, spaces and punctuation.
func looseKey(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFC.String(strings.Map(source.Plain, name)))
}

func (n *HolidayNames) index() map[string][]string {
	if n == nil {
		return nil
	}
	if n.byKey == nil {
		n.byKey = map[string][]string{}
		for _, name := range slices.Compact(slices.Sorted(slices.Values(n.list()))) {
			if key := looseKey(name); key != "" {
				n.byKey[key] = append(n.byKey[key], name)
			}
		}
	}
	return n.byKey
}

// Find returns the spellings of the name that t is, or nil. A last word "Day" may be left out.
func (n *HolidayNames) Find(t source.Text) []string {
	key := looseKey(t.String())
	if names := n.index()[key]; names != nil || key == "" {
		return names
	}
	return slices.DeleteFunc(slices.Clone(n.index()[key+"day"]), func(name string) bool { return !strings.HasSuffix(strings.ToLower(name), " day") })
}

// All returns the names in order.
func (n *HolidayNames) All() []string {
	return slices.Sorted(slices.Values(slices.Concat(slices.Collect(maps.Values(n.index()))...)))
}
