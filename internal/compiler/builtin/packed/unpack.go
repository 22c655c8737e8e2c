package packed

import "reflect"

// A value is written as numbers of seven bits to a byte, as in package binary:
//
//	integer, bool    the number, with its sign in the lowest bit if it has one
//	struct           for each exported field that is not zero, its number from 1 and its value; then 0
//	slice            its length and its elements; a struct among them is the position of its record
//	string           its length and the position of its bytes
//	pointer          the position of its target's record
//	interface        the number of its dynamic type, and the value

// An unpacker reads values. It trusts the records, which the tests have read.
type unpacker struct {
	records  string
	next     Position
	pointers map[target]reflect.Value // so that what was shared is shared again
}

type target struct {
	reflect.Type
	at Position
}

func (u *unpacker) number() (n uint64) {
	for shift := 0; ; shift += 7 {
		b := u.records[u.next]
		if n, u.next = n|uint64(b&0x7f)<<shift, u.next+1; b < 0x80 {
			return n
		}
	}
}

// record reads the record at a position into v, and returns to where it was.
func (u *unpacker) record(v reflect.Value, at Position) {
	at, u.next = u.next, at
	u.value(v)
	u.next = at
}

func (u *unpacker) pointer(to reflect.Type, at Position) reflect.Value {
	p, known := u.pointers[target{to, at}]
	if !known {
		p = reflect.New(to)
		u.pointers[target{to, at}] = p
		u.record(p.Elem(), at)
	}
	return p
}

func (u *unpacker) value(v reflect.Value) {
	switch n := u.number(); v.Kind() {
	case reflect.Bool:
		v.SetBool(n != 0)
	case reflect.Int, reflect.Int32, reflect.Int64:
		v.SetInt(int64(n>>1) ^ -int64(n&1))
	case reflect.Struct:
		for ; n != 0; n = u.number() {
			u.value(v.Field(int(n - 1)))
		}
	case reflect.Slice:
		u.elements(v, int(n))
	case reflect.String:
		v.SetString(u.records[u.number():][:n])
	case reflect.Pointer:
		v.Set(u.pointer(v.Type().Elem(), Position(n)))
	case reflect.Interface:
		held := reflect.New(dynamicTypes()[n]).Elem()
		u.value(held)
		v.Set(held)
	default:
		v.SetUint(n)
	}
}

func (u *unpacker) elements(v reflect.Value, n int) {
	v.Grow(n)
	v.SetLen(n)
	for i := range n {
		if element := v.Index(i); element.Kind() == reflect.Struct {
			u.record(element, Position(u.number()))
		} else {
			u.value(element)
		}
	}
}
