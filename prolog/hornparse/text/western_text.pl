:- module(hornparse_western_text,
          [ western_text/4              % +Bytes, +HighPositions, +Place, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [include/3, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../support/errors', [raise/3]).

/** <module> Reading bytes as Windows-1252, unless they look like something else

Any bytes can be read as Windows-1252, so a file in another code page would
come out garbled with no error. The bytes above 127 give it away. In Western
text they are an accented letter here and there, or a quotation mark beside a
word. In other encodings they come together, in ways that no Western word has:

| Text  | Saved as     | Read as Windows-1252         |
|-------|--------------|------------------------------|
| café  | UTF-8        | `cafÃ©`: a letter and a sign |
| 犬    | Shift-JIS    | `Œ¢`: the same               |
| кот   | Windows-1251 | `êîò`: nothing but accents   |

So the evidence is the _runs_ of such bytes. A run is the term
`run(Position, Before, Bytes, After)`: Before is the byte in front of it, and
After has the two behind it. Beyond the ends of the text are spaces.

A code page that only has other accented letters, such as the Central
European one, cannot be told from Windows-1252 in this way.
*/

%!  western_text(+Bytes:string, +HighPositions:list, +Place, -Text) is det.
%
%   Text is Bytes, which are not UTF-8, read as Windows-1252. HighPositions
%   has the position of each byte above 127, counted from 1. Place is
%   `file(Name, Line)`: where Bytes begin.
%
%   @error `input` if Bytes are partly UTF-8, or in another script.

western_text(Bytes, Positions, Place, Text) :-
    runs(Positions, Bytes, Runs),
    (   fault(Runs, Problem, run(Position, _, _, _))
    ->  raise_at(Position, Bytes, Place, Problem)
    ;   member(run(_, _, High, _), Runs),
        member(Byte, High),
        Byte =< 0x9F
    ->  string_codes(Bytes, Octets),
        maplist(windows_1252, Octets, Codes),
        string_codes(Text, Codes)
    ;   Text = Bytes                    % Latin-1: each byte is its character
    ).

runs([], _, []).
runs([First|Positions0], Bytes, [run(First, Before, High, [Next, Second])|Runs]) :-
    adjacent([First|Positions0], First, Bytes, High, End, Positions),
    byte_at(First - 1, Bytes, Before),
    byte_at(End, Bytes, Next),
    byte_at(End + 1, Bytes, Second),
    runs(Positions, Bytes, Runs).

adjacent([Position|Positions0], Position, Bytes, [Byte|High], End, Positions) :-
    !,
    string_code(Position, Bytes, Byte),
    Next is Position + 1,
    adjacent(Positions0, Next, Bytes, High, End, Positions).
adjacent(Positions, End, _, [], End, Positions).

byte_at(Sum, Bytes, Byte) :-
    Position is Sum,
    (   string_code(Position, Bytes, Found)
    ->  Byte = Found
    ;   Byte = 0'\s
    ).

raise_at(Position, Bytes, file(Name, First), Problem) :-
    sub_string(Bytes, 0, Position, _, Start),
    split_string(Start, "\n", "", Lines),
    length(Lines, Count),
    Line is First + Count - 1,
    raise(input, Problem, file(Name, Line)).

%   fault(+Runs, -Problem, -Run) is semidet.
%
%   Run shows that the text is not Windows-1252. Some runs of any East Asian
%   text are UTF-8 by chance, so it counts as partly UTF-8 only if most are,
%   or if the rest looks Western.

fault(Runs, Problem, Run) :-
    partition(utf8_run, Runs, Utf8, Others),
    length(Utf8, Utf8Count),
    length(Others, OtherCount),
    (   Utf8Count < OtherCount,
        other_script(Others, OtherCount, Run)
    ->  Problem = unknown_code_page
    ;   Utf8 \== []
    ->  Problem = mixed_encodings,
        ( Others = [Run|_] -> true ; Utf8 = [Run|_] )
    ).

%   Four high bytes in a row settle it. A shorter oddity may be a slip of the
%   keys in a long Western text, so one run in five must have one.

other_script(Runs, _, Run) :-
    member(Run, Runs),
    Run = run(_, _, High, _),
    append(_, [A, B, C, D|_], High),
    A > 0xA0, B > 0xA0, C > 0xA0, D > 0xA0,
    sort([A, B, C, D], [_, _, _|_]),
    \+ western_word(Run),
    !.
other_script(Runs, Count, Run) :-
    include(odd_run, Runs, Odd),
    length(Odd, OddCount),
    OddCount * 5 >= Count,
    Odd = [Run|_].

%   Such as «été» or the Icelandic þýðing, which have plain letters too.

western_word(Run) :-
    \+ whole_word(Run),
    \+ odd_run(Run),
    Run = run(_, _, High, _),
    \+ High = [_, _, _, _, _|_].

%   A run that is valid UTF-8. Western text can be so by chance, where a letter
%   has punctuation after it, as in »Fuß«. But C2, C3 and E2 begin the commonest
%   UTF-8, and as letters they hardly ever end a word.

utf8_run(run(_, _, High, _)) :-
    phrase(utf8_characters, High),
    \+ ( High = [Letter|Marks],
         \+ memberchk(Letter, [0xC2, 0xC3, 0xE2]),
         forall(member(Mark, Marks), ends_word(Mark))
       ).

utf8_characters -->
    [Lead],
    (   { between(0xC2, 0xDF, Lead) }
    ->  continuation
    ;   { between(0xE0, 0xEF, Lead) }
    ->  second_byte(Lead), continuation
    ;   { between(0xF0, 0xF4, Lead) },
        second_byte(Lead), continuation, continuation
    ),
    (   utf8_characters
    ->  []
    ;   []
    ).

second_byte(0xED) --> !, [Byte], { between(0x80, 0x9F, Byte) }.
second_byte(0xF4) --> !, [Byte], { between(0x80, 0x8F, Byte) }.
second_byte(_) --> continuation.

continuation -->
    [Byte],
    { between(0x80, 0xBF, Byte) }.

%   odd_run(+Run) is semidet.
%
%   Western text is unlikely to have Run.

odd_run(run(_, _, High, _)) :-
    append(_, [First, Second|_], High),
    odd_pair(First, Second),
    !.
odd_run(run(_, _, High, [Next, _])) :-
    member(Byte, High),
    (   memberchk(Byte, [0x81, 0x8D, 0x8F, 0x90, 0x9D])     % no character at all
    ;   memberchk(Byte, [0x83, 0x88, 0x89, 0x98]),          % ƒ ˆ ‰ ˜
        Next >= 0'@
    ),
    !.
odd_run(Run) :-
    whole_word(Run),
    Run = run(_, _, High, _),
    include(letter, High, [First, Second|More]),
    \+ ( More == [],
         (   First == Second                                % öö
         ;   memberchk(First, [0xC7, 0xDE, 0xE7, 0xFE])     % çà, þú
         ;   Second == 0xF0                                 % æð
         )
       ),
    !.
odd_run(run(_, Quote, High, After)) :-
    memberchk(Quote, `'"`),
    append(High, After, [First, Second, Quote|_]),
    odd_word(First, Second).

%   A grammar's word of two bytes may be one East Asian character: '猫' comes out
%   as '”L', and '一' as 'Ò»'.

odd_word(First, Second) :-
    (   Second > 127
    ->  First \== Second,
        \+ ( letter(First), letter(Second) )
    ;   First =< 0x9F,
        Second >= 0'@,
        \+ ( First == 0x92, memberchk(Second, `dmnstDMNST`) ),  % ’s
        \+ ( letter(First), memberchk(Second, `aeiou`) )        % že
    ).

odd_pair(First, Second) :-
    (   letter(First)
    ->  \+ letter(Second),
        \+ ends_word(Second)
    ;   letter(Second)
    ->  \+ begins_word(First)
    ;   First \== Second,
        \+ memberchk(First, [0x84, 0x91, 0x93, 0xA0, 0xAB]),   % as in “£5”
        \+ memberchk(Second, [0x85, 0x92, 0x94, 0xA0, 0xBB]),
        \+ ( memberchk(First, [0x85, 0x96, 0x97]),             % as in —¿Qué?
             begins_word(Second)
           )
    ).

whole_word(run(_, Before, _, [Next, _])) :-
    \+ plain_letter(Before),
    \+ plain_letter(Next).

plain_letter(Byte) :-
    Small is Byte \/ 0x20,
    between(0'a, 0'z, Small).

letter(Byte) :-
    (   Byte >= 0xC0
    ->  \+ memberchk(Byte, [0xD7, 0xF7])                    % × ÷
    ;   memberchk(Byte, [0x8A, 0x8C, 0x8E, 0x9A, 0x9C, 0x9E, 0x9F])
    ).

begins_word(Byte) :-
    (   beside_word(Byte)
    ->  true
    ;   memberchk(Byte, [0x84, 0x95, 0xA1, 0xBF])           % „ • ¡ ¿
    ).

ends_word(Byte) :-
    (   beside_word(Byte)
    ->  true
    ;   memberchk(Byte, [0x99, 0xAE])                       % ™ ®
    ).

%   Quotation marks, dashes, the ellipsis, the no-break space and the like.

beside_word(Byte) :-
    memberchk(Byte, [ 0x85, 0x8B, 0x91, 0x92, 0x93, 0x94, 0x96, 0x97, 0x9B,
                      0xA0, 0xAB, 0xAD, 0xB4, 0xB7, 0xBB
                    ]).

windows_1252(Byte, Code) :-
    (   Byte >= 0x80,
        Byte =< 0x9F
    ->  Index is Byte - 0x7F,
        arg(Index,
            row(0x20AC, 0x81, 0x201A, 0x192, 0x201E, 0x2026, 0x2020, 0x2021,
                0x2C6, 0x2030, 0x160, 0x2039, 0x152, 0x8D, 0x17D, 0x8F,
                0x90, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                0x2DC, 0x2122, 0x161, 0x203A, 0x153, 0x9D, 0x17E, 0x178),
            Code)
    ;   Code = Byte
    ).
