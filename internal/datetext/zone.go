package datetext

import (
	"strings"
	"sync/atomic"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/words"
	"github.com/periodgen/periodgen/internal/zone"
)

// Zone reads an IANA name in any case, an offset, or an abbreviation. An
// abbreviation gives the zone that people mean by it, so EST is New York's, in
// summer too. Any error is an *Error.
func Zone(text string) (*zone.Named, error) {
	if err := checkLength(text, MaxLength); err != nil {
		return nil, err.in(text)
	}
	name := strings.TrimSpace(plain(text))
	if a := findAbbreviation(name); a != nil {
		return a.zone(), nil
	}
	if offset, end, ok := universalOffsetAt(name, 0); ok && end == len(name) {
		return &zone.Named{Name: offsetName(offset), Fixed: true, Offset: offset}, nil
	}
	if named, _ := findIANA(name); named != nil {
		return named, nil
	}
	if named, end := posixZoneAt(name, 0); named != nil && end == len(name) {
		return named, nil
	}
	// Version 5 takes such a name whatever its hours say.
	if i := strings.IndexAny(name, "-0123456789"); i > 0 {
		if a := findAbbreviation(name[:i]); a != nil && findAbbreviation(strings.TrimLeft(name[i:], "-0123456789:")) != nil {
			return a.zone(), nil
		}
	}
	return nil, unknownZone(text, whole(text)).in(text)
}

func unknownZone(text string, at span) *Error {
	err := at.errorf("unknown zone %q", at.of(text))
	if likely := zoneOfCity(at.of(text)); likely != "" {
		return err.fix("did you mean %q", likely)
	}
	return err.fix("write one such as America/New_York, EST or -05:00")
}

const quarterHour = 15 * 60

// isUsualOffset reports whether any zone could have the offset today.
func isUsualOffset(offset civil.Offset) bool {
	return offset%quarterHour == 0 && offset >= -12*3600 && offset <= 14*3600
}

// offsetAt reads +HH, +HHMM, +HHMMSS, +HH:MM or +HH:MM:SS. With a colon, the
// hour may have one digit.
func offsetAt(text string, at int) (offset civil.Offset, end int, ok bool) {
	sign := byteAt(text, at)
	if sign != '+' && sign != '-' {
		return 0, at, false
	}
	hours, ok := pairAt(text, at+1)
	end = at + 3
	if !ok && isDigit(byteAt(text, at+1)) && byteAt(text, at+2) == ':' {
		hours, end, ok = int(text[at+1]-'0'), at+2, true
	}
	colon := 0
	if byteAt(text, end) == ':' {
		colon = 1
	}
	minutes, seconds := 0, 0
	if n, isPair := pairAt(text, end+colon); isPair {
		minutes, end = n, end+colon+2
		if n, isPair := pairAt(text, end+colon); isPair && (colon == 0 || text[end] == ':') {
			seconds, end = n, end+colon+2
		}
	}
	if offset = civil.Offset(civil.ClockOf(hours, minutes, seconds)); sign == '-' {
		offset = -offset
	}
	return offset, end, ok && !isDigit(byteAt(text, end)) && hours < 24 && minutes < 60 && seconds < 60
}

// universalOffsetAt also reads an offset after UTC or GMT, where +5 will do.
func universalOffsetAt(text string, at int) (offset civil.Offset, end int, ok bool) {
	sign := words.End(text, at)
	if sign == at {
		return offsetAt(text, at)
	}
	if name := text[at:sign]; !strings.EqualFold(name, "UTC") && !strings.EqualFold(name, "GMT") && !strings.EqualFold(name, "UT") {
		return 0, at, false
	}
	if digitsAt(text, sign+1) == 1 && byteAt(text, sign+2) != ':' {
		offset, _, ok = offsetAt(text[sign:sign+1]+"0"+text[sign+1:sign+2], 0)
		return offset, sign + 2, ok
	}
	return offsetAt(text, sign)
}

// offsetName returns an offset as -05:00, with seconds if it has any.
func offsetName(offset civil.Offset) string {
	if offset < 0 {
		return "-" + civil.Clock(-offset).String()
	}
	return "+" + civil.Clock(offset).String()
}

// fixedZones keeps a location for each quarter hour, so that reading an offset
// allocates nothing. No answer depends on what it holds.
var fixedZones [2*24*4 + 1]atomic.Pointer[time.Location]

func fixedZone(offset civil.Offset) *time.Location {
	if offset == 0 {
		return time.UTC
	}
	if offset%quarterHour != 0 {
		return time.FixedZone("", int(offset))
	}
	slot := &fixedZones[int(offset/quarterHour)+len(fixedZones)/2]
	if slot.Load() == nil {
		slot.CompareAndSwap(nil, time.FixedZone("", int(offset)))
	}
	return slot.Load()
}

// readZone reads the zone at text[at] and returns its end, or at if there is none.
func (o *Options) readZone(text string, at int, r *Parsed) (int, *Error) {
	previous := r.Location
	end, err := o.readZoneName(text, at, r)
	switch {
	case err != nil || end == at:
		return at, err
	case previous != nil:
		return at, spanOf(at, end).errorf("this is a second zone").fix("give only one")
	}
	r.zoneSpan = spanOf(at, end)
	r.Given |= GaveZone
	return end, nil
}

func (r *Parsed) setOffset(offset civil.Offset, loc *time.Location) {
	r.Location, r.offset, r.isFixed = loc, offset, true
}

func (o *Options) readZoneName(text string, at int, r *Parsed) (int, *Error) {
	end := words.End(text, at)
	if next := byteAt(text, end); next == '+' || next == '-' {
		if offset, end, ok := universalOffsetAt(text, at); ok {
			r.setOffset(offset, fixedZone(offset))
			return o.readOffsetLabel(text, end, r)
		}
	}
	if byteAt(text, at) == '[' || strings.EqualFold(text[at:end], "Z") && byteAt(text, end) == '[' {
		return o.readBracketedZone(text, at, end, r)
	}
	if end == at {
		return at, nil
	}
	if next := byteAt(text, end); next == '/' || next == '-' || isDigit(next) {
		long := end
		for c := next; isASCIILetter(c) || isDigit(c) || strings.IndexByte("/_+-", c) >= 0; c = byteAt(text, long) {
			long++
		}
		if o.setNamedZone(text[at:long], r) {
			return long, nil
		}
		if end := readPOSIXZone(text, at, r); end > at {
			return end, nil
		}
		if next == '/' && isASCIILetter(byteAt(text, end+1)) {
			return at, unknownZone(text, spanOf(at, long))
		}
	}
	if name := text[at:end]; name != "a" && name != "p" && o.setNamedZone(name, r) { // 5:30p is no military zone
		return end, nil
	}
	return at, nil
}

// readBracketedZone reads Java's Z[UTC], or a name in brackets with no offset
// before it. The bracket is at text[open].
func (o *Options) readBracketedZone(text string, at, open int, r *Parsed) (int, *Error) {
	if open > at {
		r.setOffset(0, time.UTC)
		r.isZulu = true
		return o.readOffsetLabel(text, open, r)
	}
	if length := strings.IndexByte(text[open:], ']'); length > 0 && o.setNamedZone(text[open+1:open+length], r) {
		return open + length + 1, nil
	}
	return at, nil
}

func (o *Options) override(name string) *time.Location {
	if len(o.Abbreviations) == 0 {
		return nil
	}
	if loc := o.Abbreviations[name]; loc != nil {
		return loc
	}
	best := ""
	for key := range o.Abbreviations {
		if strings.EqualFold(key, name) && (best == "" || key < best) {
			best = key
		}
	}
	return o.Abbreviations[best]
}

func (o *Options) setNamedZone(name string, r *Parsed) bool {
	if loc := o.override(name); loc != nil {
		r.Location = loc
	} else if a := findAbbreviation(name); a != nil {
		r.setOffset(a.offset(), a.locations().fixed)
		r.abbr = a
	} else if _, loc := findIANA(name); loc != nil {
		r.Location = loc
	} else {
		return false
	}
	return true
}

// readOffsetLabel reads a name after an offset: "-0400 EDT", "-0400 (EDT)",
// package time's "+0300 +03", or RFC 9557's "-04:00[America/New_York]".
func (o *Options) readOffsetLabel(text string, offsetEnd int, r *Parsed) (int, *Error) {
	start := skipSpaces(text, offsetEnd)
	if start == len(text) {
		return offsetEnd, nil
	}
	if offset, end, ok := offsetAt(text, start); ok && offset == r.offset {
		return end, nil
	}
	end := words.End(text, start)
	name := spanOf(start, end)
	if closer := strings.IndexByte("([", text[start]); closer >= 0 {
		length := strings.IndexByte(text[start:], ")]"[closer])
		if length > 0 && strings.Contains(text[start+1:start+length], "(") { // (Central Time (Mexico))
			length = strings.LastIndexByte(text[start:], ")]"[closer])
		}
		if length < 0 {
			return offsetEnd, nil
		}
		name, end = spanOf(start+1, start+length), start+length+1
	} else if end-start < 2 || o.isWordAt(text, start) {
		return offsetEnd, nil
	}
	if offset, _, ok := universalOffsetAt(name.of(text), 0); ok && offset == r.offset {
		return end, nil
	}
	var label Parsed
	if !o.setNamedZone(name.of(text), &label) {
		if text[start] == '[' {
			return 0, unknownZone(text, name)
		}
		if text[start] == '(' && o.isComment(name.of(text)) {
			return end, nil
		}
		return offsetEnd, nil
	}
	switch a := label.abbr; {
	case a == nil: // Resolve checks the offset against the zone's
		r.label = label.Location
	case a.offset() == r.offset:
		r.Location, r.abbr = label.Location, a
	case a.hasOtherOffset(r.offset):
		r.Location = time.FixedZone(a.name, int(r.offset))
	case o.Dialect5 && text[start] == '(': // version 5 never looks inside
	default:
		return 0, name.errorf("%s is %s, not %s", a.name, offsetName(a.offset()), offsetName(r.offset)).fix("remove one of them")
	}
	return end, nil
}

// isComment reports whether text in parentheses after an offset is no part of
// the date. Mail has any remark there, and JavaScript the zone's name in the
// user's language.
func (o *Options) isComment(text string) bool {
	for at := 0; at < len(text); at++ {
		m, end := o.Language.Lexicon().Find(text, at)
		if m == nil && end > at {
			return true
		}
		at = max(at, end-1)
	}
	return false
}
