:- module(hornparse_spaced_fields,
          [ joined/3                    % +Text, +Pieces, -Fields
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(notation_table, [weight_number/2]).

/** <module> Fields with spaces in them

`'sea otters'`, `<noun phrase>`, `NP[NUM=pl, PER=3]` and `[ 0.5 ]` are one field
each. What is opened and never closed, as in the bare word `'s`, is left alone.
*/

%!  joined(+Text, +Pieces:list(atom), -Fields:list(atom)) is det.
%
%   Pieces come from cutting Text at white space, and Fields are the same with
%   those that belong together joined by one space.

joined(Text, Fields0, Fields) :-
    (   split_string(Text, "'\"‘“<[", "", [_])
    ->  Fields = Fields0
    ;   joined(Fields0, Fields)
    ).

joined([], []).
joined([Field0|Fields0], [Field|Fields]) :-
    (   Fields0 = [Next|Later],
        left_open(Field0, Opener),
        may_go_on(Opener, Field0, Next, Later),
        closed_later(Fields0, Opener, Field0, Field, Rest)
    ->  joined(Rest, Fields)
    ;   Field = Field0,
        joined(Fields0, Fields)
    ).

%   A quote by itself is more likely a word, as in `POS -> '`, unless the next is too.

may_go_on(quote, Field, Next, _) :-
    ( Field == '\'' -> Next == Field ; true ).
may_go_on(name, _, _, _).
may_go_on(features, _, _, _).
may_go_on(bracket, '[', Next, [']'|_]) :-
    weight_number(Next, _).

closed_later([Next|Fields], Opener, Start, Field, Rest) :-
    ( Opener == features -> true ; Next \== '|' ),
    atomic_list_concat([Start, ' ', Next], Longer),
    (   left_open(Longer, _)
    ->  closed_later(Fields, Opener, Longer, Field, Rest)
    ;   Field-Rest = Longer-Fields
    ).

%   Field ends inside of something that began in it. An apostrophe after a letter
%   begins nothing.

left_open(Field, Opener) :-
    atom_codes(Field, Codes),
    left_open(Codes, 0'\s, Opener).

left_open([Code|Codes], Before, Opener) :-
    (   opening(Code, Before, Codes, Kind, Closer)
    ->  (   closing(Codes, Code, Closer, Rest)
        ->  left_open(Rest, 0'\s, Opener)
        ;   Opener = Kind
        )
    ;   left_open(Codes, Code, Opener)
    ).

opening(Code, Before, _, quote, Closer) :-
    memberchk(Code-Closer, [0'\'-0'\', 0'"-0'", 0'‘-0'’, 0'“-0'”]),
    memberchk(Before, ` ([{|,`).
opening(0'<, Before, [Next|_], name, 0'>) :-
    memberchk(Before, ` ([{|,`),
    code_type(Next, alpha).
opening(0'[, Before, _, features, 0']) :-
    code_type(Before, csym).
opening(0'[, 0'\s, [], bracket, 0']).
opening(0'[, 0'\s, [0'\s|_], bracket, 0']).

closing([Code|Codes], Opener, Closer, Rest) :-
    (   Code == Closer
    ->  Rest = Codes
    ;   Code == Opener
    ->  closing(Codes, Opener, Closer, Inner),
        closing(Inner, Opener, Closer, Rest)
    ;   closing(Codes, Opener, Closer, Rest)
    ).
