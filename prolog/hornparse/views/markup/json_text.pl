:- module(hornparse_json_text,
          [ json_text/2,                % +Value, -Text
            compact_json_text/2         % +Value, -Text
          ]).
:- set_prolog_flag(optimise, true).
:- if(exists_source(library(json))).
:- autoload(library(json), [json_write/2]).
:- else.
:- autoload(library(http/json), [json_write/2]).
:- endif.

/** <module> JSON on one line

A value is as library(json) has it: `json([Key=Value, ...])`, a list, a number,
`@(true)`, `@(false)`, `@(null)`, or text. Every atom is text, so the word
_null_ stays a word. A key that is a user's is written text(Key). The library
escapes the strings. The brackets are written here, since its layout differs
between versions and is slow on long traces.

    ?- json_text(json([words=[he, slept], count=1]), Text).
    Text = "{\"words\": [\"he\", \"slept\"], \"count\": 1}".
*/

%!  json_text(+Value, -Text:string) is det.
%!  compact_json_text(+Value, -Text:string) is det.
%
%   Text is Value with a space after each comma and colon, or without. JSON
%   has no infinity, so that becomes the text "inf" or "-inf".

json_text(Value, Text) :-
    value(Value, signs(', ', ': '), Pieces, []),
    atomics_to_string(Pieces, Text).

compact_json_text(Value, Text) :-
    value(Value, signs(',', :), Pieces, []),
    atomics_to_string(Pieces, Text).

value(Value, Signs) -->
    (   { integer(Value) }
    ->  [Value]
    ;   { Value = [First|Rest] }
    ->  ['['], value(First, Signs), elements(Rest, Signs)
    ;   { Value == [] }
    ->  ['[]']
    ;   { Value = json(Pairs) }
    ->  ['{'], members(Pairs, '', Signs)
    ;   { Value = @(Constant) }
    ->  [Constant]
    ;   { number(Value) }
    ->  fraction(Value)
    ;   string(Value)
    ).

elements([], _) --> [']'].
elements([Value|Values], Signs) -->
    { Signs = signs(Comma, _) },
    [Comma], value(Value, Signs), elements(Values, Signs).

members([], _, _) --> ['}'].
members([Key=Value|Pairs], Before, Signs) -->
    { Signs = signs(Comma, Colon) },
    [Before], key(Key), [Colon], value(Value, Signs), members(Pairs, Comma, Signs).

key(Key) -->
    ( { Key = text(Text) } -> string(Text) ; ['"', Key, '"'] ).

fraction(Number) -->
    (   { Number =:= inf }
    ->  ['"inf"']
    ;   { Number =:= -inf }
    ->  ['"-inf"']
    ;   { Float is float(Number) },
        [Float]
    ).

%   The library loads only when a text has something to escape. Quotation marks
%   alone, of which a picture has hundreds, are quicker to do here.

string(Text) -->
    (   { split_string(Text, "\\\x1\\x2\\x3\\x4\\x5\\x6\\a\b\t\n\v\f\r\xE\\xF\\x10\\x11\\x12\\c
                              \x13\\x14\\x15\\x16\\x17\\x18\\x19\\x1A\\e\x1C\\x1D\\x1E\\x1F\",
                       "", [_]),
          \+ sub_string(Text, _, _, _, "\x0\")
        }
    ->  { split_string(Text, "\"", "", [First|Rest]) },
        ['"', First], after_quotes(Rest)
    ;   { atom_string(Text, String),
          with_output_to(string(Quoted), json_write(current_output, String))
        },
        [Quoted]
    ).

after_quotes([]) --> ['"'].
after_quotes([Piece|Pieces]) --> ['\\"', Piece], after_quotes(Pieces).
