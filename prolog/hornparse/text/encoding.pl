:- module(hornparse_encoding,
          [ decode_bytes/3,             % +Bytes, +Place, -Text
            composed/2,                 % +Text, -Composed
            case_folded/2               % +Text, -Folded
          ]).
:- encoding(utf8).
:- autoload(library(memfile),
            [ new_memory_file/1, free_memory_file/1, open_memory_file/4,
              memory_file_to_string/3
            ]).
:- autoload(library(lists), [append/3, member/2]).
:- autoload(western_text, [western_text/4]).
:- use_module('../support/errors', [raise/3]).
:- if(exists_source(library(unicode))).
:- autoload(library(unicode), [unicode_map/3]).
:- endif.

/** <module> From bytes to characters

Bytes are held in a string, one character each. The encoding is never taken
from the locale: it is UTF-16 if a byte-order mark or the pattern of zero
bytes says so, else UTF-8 if the bytes are valid as such, else Windows-1252,
which includes Latin-1. western_text.pl refuses what does not look like that.
*/

%!  decode_bytes(+Bytes:string, +Place, -Text:string) is det.
%
%   Place is `file(Name, Line)`: where Bytes begin.
%
%   @error `input` if Bytes are not text, mix UTF-8 with a code page, or
%   are in the code page of another script.

decode_bytes(Bytes, Place, Text) :-
    Place = file(Name, _),
    (   utf16_order(Bytes, Order)
    ->  (   string_codes(Bytes, Octets),
            utf16_codes(Octets, Order, Codes)
        ->  string_codes(Text, Codes)
        ;   raise(input, damaged_utf16, file(Name))
        )
    ;   sub_atom_icasechk(Bytes, _, '\0\'), % quick, but it also finds à
        sub_string(Bytes, _, _, _, "\0\")
    ->  raise(input, not_text, file(Name))
    ;   high_byte(Bytes, First)
    ->  (   may_begin_utf8(Bytes, First),
            utf8_text(Bytes, Text0)
        ->  Text = Text0
        ;   findall(Position, high_byte(Bytes, Position), Positions),
            western_text(Bytes, Positions, Place, Text)
        )
    ;   Text = Bytes                    % ASCII, for which no library is loaded
    ).

may_begin_utf8(Bytes, Position) :-
    Next is Position + 1,
    string_code(Next, Bytes, Byte),
    between(0x80, 0xBF, Byte).

%   In UTF-8, only ASCII takes one byte for each character.

ascii(Text) :-
    setup_call_cleanup(open_null_stream(Out),
                       ( set_stream(Out, encoding(utf8)),
                         set_stream(Out, newline(posix)),
                         write(Out, Text),
                         byte_count(Out, Count)
                       ),
                       close(Out)),
    string_length(Text, Count).

%   Position, counted from 1, has a byte above 127. Blocks with none are skipped.

high_byte(Bytes, Position) :-
    string_length(Bytes, Length),
    LastBlock is (Length - 1) // 4096,
    between(0, LastBlock, Number),
    Start is Number * 4096,
    Size is min(4096, Length - Start),
    sub_string(Bytes, Start, Size, _, Block),
    \+ ascii(Block),
    between(1, Size, Index),
    string_code(Index, Block, Byte),
    Byte > 127,
    Position is Start + Index.

%   The decoder accepts anything, so validity is shown by a round trip. Halves
%   of UTF-16 pairs and numbers past U+10FFFF survive that, although they are no characters.

utf8_text(Bytes, Text) :-
    catch(( recode(Bytes, octet, utf8, Text),
            recode(Text, utf8, octet, Again)
          ),
          error(representation_error(_), _),
          fail),
    Again == Bytes,
    \+ ( member(Lead-Most, ["\xED\"-0x9F, "\xF4\"-0x8F]),
         sub_string(Bytes, Before, _, _, Lead),
         Next is Before + 2,
         string_code(Next, Bytes, Byte),
         Byte > Most
       ).

recode(Text0, Written, Read, Text) :-
    setup_call_cleanup(
        new_memory_file(File),
        ( setup_call_cleanup(
              open_memory_file(File, write, Out, [encoding(Written)]),
              ( set_stream(Out, newline(posix)),
                write(Out, Text0)
              ),
              close(Out)),
          memory_file_to_string(File, Text, Read)
        ),
        free_memory_file(File)).

utf16_order(Bytes, Order) :-
    string_code(1, Bytes, First),
    string_code(2, Bytes, Second),
    (   First-Second == 0xFF-0xFE
    ->  Order = little
    ;   First-Second == 0xFE-0xFF
    ->  Order = big
    ;   First > 0,
        Second == 0
    ->  Order = little
    ;   First == 0,
        Second > 0
    ->  Order = big
    ).

utf16_codes([], _, []).
utf16_codes([A, B|Octets0], Order, [Code|Codes]) :-
    unit(Order, A, B, Unit),
    Unit > 0,
    (   Unit >> 11 =\= 0x1B
    ->  Code = Unit,
        Octets = Octets0
    ;   Unit < 0xDC00,
        Octets0 = [C, D|Octets],
        unit(Order, C, D, Low),
        Low >> 10 =:= 0x37,
        Code is 0x10000 + ((Unit - 0xD800) << 10) + (Low - 0xDC00)
    ),
    utf16_codes(Octets, Order, Codes).

unit(little, Low, High, Unit) :- Unit is High << 8 + Low.
unit(big, High, Low, Unit) :- Unit is High << 8 + Low.

%!  composed(+Text, -Composed:string) is det.
%
%   Composed is Text with its accents composed (Unicode NFC). In a Prolog
%   built without library(unicode) only common Latin letters are composed.

%!  case_folded(+Text, -Folded:atom) is det.
%
%   Folded is the same for texts that differ only in case.

:- if(exists_source(library(unicode))).
composed(Text, Composed) :-
    (   latin_1(Text)
    ->  atom_string(Text, Composed)
    ;   mapped([stable, compose], Text, Atom),
        atom_string(Atom, Composed)
    ).

%   Latin-1 has no accents that stand apart. open_string/2 tells it at a glance.

latin_1(Text) :-
    setup_call_cleanup(open_string(Text, In),
                       stream_property(In, encoding(iso_latin_1)),
                       close(In)).

case_folded(Text, Folded) :-
    mapped([casefold, compose], Text, Folded).

%   SWI-Prolog 9.0 refuses a text that has a noncharacter, such as U+FFFF. That
%   stays as it is, and what is around it is mapped.

mapped(Options, Text, Mapped) :-
    (   catch(unicode_map(Text, Atom, Options), error(domain_error(_, _), _), fail)
    ->  Mapped = Atom
    ;   atom_codes(Text, Codes),
        map_around(Codes, Options, Pieces),
        atomic_list_concat(Pieces, Mapped)
    ).

map_around(Codes, Options, [Piece|Pieces]) :-
    (   append(Before, [Code|After], Codes),
        (   Code /\ 0xFFFE =:= 0xFFFE
        ;   between(0xFDD0, 0xFDEF, Code)
        )
    ->  char_code(Char, Code),
        Pieces = [Char|Rest],
        map_around(After, Options, Rest)
    ;   Before = Codes,
        Pieces = []
    ),
    string_codes(Text, Before),
    unicode_map(Text, Piece, Options).
:- else.
composed(Text, Composed) :-
    atom_chars(Text, Chars0),
    compose_latin(Chars0, Chars),
    string_chars(Composed, Chars).

case_folded(Text, Folded) :-
    composed(Text, Composed),
    downcase_atom(Composed, Folded).

compose_latin([], []).
compose_latin([Char0|Chars0], [Char|Chars]) :-
    (   Chars0 = [Accent|Chars1],
        accented(Accent, Bare, Marked),
        sub_atom(Bare, Index, 1, _, Char0)
    ->  sub_atom(Marked, Index, 1, _, Char),
        compose_latin(Chars1, Chars)
    ;   Char = Char0,
        compose_latin(Chars0, Chars)
    ).

accented('\u0300', 'aeiouAEIOU', 'àèìòùÀÈÌÒÙ').
accented('\u0301', 'aeiouycnszAEIOUYCNSZ', 'áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ').
accented('\u0302', 'aeiouAEIOU', 'âêîôûÂÊÎÔÛ').
accented('\u0303', 'anoANO', 'ãñõÃÑÕ').
accented('\u0308', 'aeiouyAEIOUY', 'äëïöüÿÄËÏÖÜŸ').
accented('\u030A', 'auAU', 'åůÅŮ').
accented('\u030C', 'cdenrstzCDENRSTZ', 'čďěňřšťžČĎĚŇŘŠŤŽ').
accented('\u0327', 'csCS', 'çşÇŞ').
:- endif.
