:- module(hornparse_rule_rows,
          [ rule_rows/5                 % +Lines, +Name, +Layout, -Arrow, -Rows
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [exclude/3, foldl/4, include/3, maplist/3]).
:- autoload(library(csv), [csv//2]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../../../text/reading', [split_words/2]).
:- use_module(notation_table, [weight_number/2]).
:- use_module(rule_ends, [whole_rules/3]).
:- use_module(spaced_fields, [joined/3]).

/** <module> The lines of a grammar as rows of fields

The first step of reading does not yet ask what a symbol means. It drops
comments, finds the arrow, and joins the lines of one rule. A _field_ is an atom
without white space, except inside quotes, features or the brackets of BNF.

    ?- rule_rows(["0.5 NP->'sea otters'  # a comment"], f, any, Arrow, Rows).
    Arrow = (->),
    Rows = [row(['0.5', 'NP'], ['\'sea otters\''], file(f, 1, 1))].
*/

%!  rule_rows(+Lines:list(string), +Name, +Layout, -Arrow, -Rows:list) is det.
%
%   Layout is `arrows`, `columns` or `any`. Arrow is the first arrow of the file,
%   or `none` if it is in columns. A row is
%
%     - row(Left, Right, Place): the fields before and after the arrow; in
%       columns they are all on the Right
%     - stray(Fields, Place): a line without an arrow, where others have one
%     - directive(Fields, Place): `%start S` or the like, without the `%`

rule_rows(Lines, Name, Layout, Arrow, Rows) :-
    numbered_fields(Lines, 1, Name, Numbered),
    comment_marks(Numbered, Marks),
    exclude(comment_line(Marks), Numbered, Code),
    (   Layout \== columns,
        file_arrow(Code, Layout, Arrow)
    ->  maplist(arrow_row(Arrow), Code, Rows0)
    ;   Arrow = none,
        separator(Code, Separator),
        maplist(column_row(Separator), Code, Rows0)
    ),
    inline_marks(Rows0, Marks, Inline),
    maplist(without_comment(Inline), Rows0, Rows1),
    whole_rules(Rows1, Arrow, Rows).

%   A line is line(Fields, Text, Place). A final backslash joins the next one.

numbered_fields([], _, _, []).
numbered_fields([Text|Texts0], Number, Name, Lines) :-
    split_words(Text, Fields),
    Next is Number + 1,
    (   Fields = [First|_],
        sub_atom(First, 0, _, _, '/*'),
        append(Comment, [Closing|Texts], [Text|Texts0]),
        sub_string(Closing, _, _, _, "*/")
    ->  length(Comment, Skipped),
        After is Next + Skipped,
        numbered_fields(Texts, After, Name, Lines)
    ;   Fields = [First|_]
    ->  (   Texts0 = [More|Texts],
            sub_string(Text, Before, _, 0, " \\"),
            Fields = [_, _, _, _|_],
            \+ memberchk(First, [#, '%'])
        ->  sub_string(Text, 0, Before, _, Start),
            atomics_to_string([Start, " ", More], Joined),
            numbered_fields([Joined, ""|Texts], Number, Name, Lines)
        ;   once(sub_string(Text, Indent, _, _, First)),
            Column is Indent + 1,
            Lines = [line(Fields, Text, file(Name, Number, Column))|Lines1],
            numbered_fields(Texts0, Next, Name, Lines1)
        )
    ;   numbered_fields(Texts0, Next, Name, Lines)
    ).

%   Comments

%   `#` always begins a comment. The others do in a file where they begin a line.

comment_marks(Lines, [#|Marks]) :-
    include(begins_comment(Lines), ['%', //, ;, --, '(*'], Marks).

begins_comment(Lines, Mark) :-
    member(Line, Lines),
    comment_line([Mark], Line),
    !.

comment_line(Marks, line([First|Fields], Text, _)) :-
    First @< '<',
    member(Mark, Marks),
    sub_atom(First, 0, _, _, Mark),
    \+ arrow(First),
    [First|Fields] \== [;],
    \+ directive([First|Fields], _),
    \+ ( member(Sign, [->, +]),
         atom_concat(Mark, Sign, Start),
         sub_atom(First, 0, _, _, Start),
         sub_string(Text, _, _, _, "->")
       ),
    \+ ( First == Mark, about_mark(Mark, Fields, Text) ),
    !.

%   A grammar from a treebank has the categories `#` and `#+CD`, and its lexicon
%   has lines that begin with the words `%` and `--`.

about_mark(_, [Arrow|Right], _) :-
    arrow(Arrow),
    \+ ( member(Field, Right), sub_atom(Field, 0, 1, _, First), char_type(First, lower(_)) ).
about_mark(Mark, [Symbol, Weight|More], Text) :-
    weight_number(Weight, _),
    (   Symbol-More == Mark-[]
    ;   string_concat(Mark, "\t", Start),
        string_concat(Start, _, Text),
        weight_at_end([Weight|More])
    ).

directive(['%', start, Symbol], [start, Symbol]).
directive(['%start'|Fields], [start|Fields]).
directive(['%inline'|Fields], [inline|Fields]).
directive(['%weights', unscaled], [weights, unscaled]).

%   Where `#` is a category it is no comment inside a rule. Where nearly every
%   rule ends in a number, a comment can only follow that: before it, `#` is a
%   symbol or marks the weight.

inline_marks(Rows, Marks0, Marks) :-
    (   (   memberchk(row([#], _, _), Rows)
        ;   memberchk(row([], [#|_], _), Rows)
        )
    ->  Marks0 = [#|Marks]
    ;   first_lines(300, Rows, Sample),
        findall(Right, ( member(row(_, Right, _), Sample), \+ weight_at_end(Right) ), Others),
        length(Sample, Count),
        length(Others, OtherCount),
        OtherCount * 10 < Count
    ->  Marks = after_weight(Marks0)
    ;   Marks = Marks0
    ).

weight_at_end(Fields) :-
    last(Fields, Last),
    weight_number(Last, _).

without_comment(Marks, row(Left, Right0, Place), row(Left, Right, Place)) :-
    !,
    before_comment(Right0, Left, Marks, Right).
without_comment(Marks, stray(Fields0, Place), stray(Fields, Place)) :-
    !,
    before_comment(Fields0, [], Marks, Fields).
without_comment(_, directive(Fields0, Place), directive(Fields, Place)) :-
    before_comment(Fields0, [], [#], Fields).

%   A mark that is all of a rule's right side is a word, as in `Sym -> #`.

before_comment([], _, _, []).
before_comment([Field|Fields], Before, Marks, Kept) :-
    (   Field @< '<',
        (   Marks = after_weight(Later)
        ->  member(Mark, Later),
            ( Before = [Last|_], weight_number(Last, _) -> true ; \+ weight_at_end(Fields) )
        ;   member(Mark, Marks)
        ),
        sub_atom(Field, 0, _, _, Mark),
        \+ ( Field == Mark, sole_symbol(Before, Fields) )
    ->  Kept = []
    ;   Kept = [Field|Kept1],
        before_comment(Fields, [Field|Before], Marks, Kept1)
    ).

sole_symbol(Before, After) :-
    ( Before = [_] ; Before = ['|'|_] ; Before = [_, Weight], weight_number(Weight, _) ),
    (   After = []
    ;   After = ['|'|_]
    ;   ( After = [Last] ; After = [;, Last] ),
        weight_number(Last, _)
    ),
    !.

%   Arrows

arrow(->).
arrow(-->).
arrow('→').
arrow('::=').
arrow(--->).
arrow(==>).
arrow(=>).
arrow(:=).
arrow('⟶').
arrow('–>').
arrow('⇒').
arrow('|||').

%   `:` and `=` are also words, so they are the arrow only if most lines say so.

weak_arrow(:).
weak_arrow(=).

file_arrow(Lines, Layout, Arrow) :-
    findall(Line, opening_line(Lines, Line), Sample),
    length(Sample, Count),
    findall(Found, ( member(Line, Sample), sides(->, Line, _, Found, _) ), Strong),
    length(Strong, Arrows),
    (   Strong = [Arrow|_],
        Arrows * 4 >= Count
    ->  true
    ;   weak_arrow(Arrow),
        include(has_arrow(Arrow), Sample, Weak),
        length(Weak, WeakArrows),
        WeakArrows * 2 > Count
    ->  true
    ;   Layout == arrows
    ->  Arrow = (->)
    ).

has_arrow(Arrow, Line) :-
    sides(Arrow, Line, _, _, _).

%   One of the first 300 lines that looks like the beginning of a rule. An indented
%   line without an arrow does not, unless all lines are indented.

opening_line(Lines, Line) :-
    first_lines(300, Lines, Sample),
    member(Line, Sample),
    Line = line([First|Fields], _, file(_, _, Column)),
    \+ sub_atom(First, 0, _, _, '|'),
    \+ sub_atom(First, 0, _, _, '%'),
    (   has_arrow(->, Line)
    ->  true
    ;   Fields \== [],
        ( Column =:= 1 -> true ; \+ memberchk(line(_, _, file(_, _, 1)), Sample) )
    ).

first_lines(Count, Lines, First) :-
    length(Prefix, Count),
    ( append(Prefix, _, Lines) -> First = Prefix ; First = Lines ).

%   sides(+FileArrow, +Line, -Left, -Arrow, -Right) is semidet.
%
%   An arrow with space around it goes before one without: `@S->_NP` is a name.

sides(FileArrow, line(Fields, Text, _), Left, Arrow, Right) :-
    (   weak_arrow(FileArrow)
    ->  Arrow = FileArrow,
        (   Fields = [Head, Arrow|Right]
        ->  true
        ;   Fields = [First|Right],
            atom_concat(Head, Arrow, First),
            Head \== ''
        ),
        Left = [Head]
    ;   append(Left, [Arrow|Right], Fields),
        arrow(Arrow),
        \+ ( member(Field, Left), attached_arrow(Field, _, _, _), Left = [_, _|_] )
    ->  true
    ;   attached_arrow(Text, Before, Arrow, After),
        \+ sub_atom(Before, _, _, _, ' #'),
        \+ sub_atom(Before, _, _, _, '"'),
        \+ sub_atom(Before, _, _, _, ' \'')
    ->  split_words(Before, Left),
        split_words(After, Right)
    ).

attached_arrow(Text, Before, Arrow, After) :-
    member(Arrow, ['::=', --->, -->, ->, '→', '⟶', ==>, =>]),
    sub_atom(Text, Start, _, Rest, Arrow),
    !,
    sub_atom(Text, 0, Start, _, Before),
    \+ sub_atom(Before, _, _, _, '['),
    sub_atom(Text, _, Rest, 0, After).

arrow_row(Arrow, Line, Row) :-
    Line = line(Fields, Text, Place),
    (   directive(Fields, Directive)
    ->  Row = directive(Directive, Place)
    ;   Fields = [First|_],
        \+ sub_atom(First, 0, _, _, '|'),
        sides(Arrow, Line, Left0, _, Right0)
    ->  joined(Text, Left0, Left),
        joined(Text, Right0, Right),
        Row = row(Left, Right, Place)
    ;   joined(Text, Fields, Stray),
        Row = stray(Stray, Place)
    ).

%   Columns

%   A spreadsheet parts the columns with commas or semicolons.

separator(Lines, Separator) :-
    (   member(Separator, [',', ;]),
        Lines = [_|_],
        forall(member(line(_, Text, _), Lines),
               ( atomic_list_concat([Cell, _|_], Separator, Text),
                 \+ split_words(Cell, [_, _|_])
               )),
        \+ forall(member(line([First|_], _, _), Lines), weight_number(First, _))
    ->  true
    ;   Separator = none
    ).

column_row(Separator, line(Fields0, Text, Place), Row) :-
    (   directive(Fields0, Directive)
    ->  Row = directive(Directive, Place)
    ;   Separator == none
    ->  joined(Text, Fields0, Fields),
        Row = row([], Fields, Place)
    ;   cells(Separator, Text, Cells),
        foldl(cell_fields, Cells, Fields, []),
        Row = row([], Fields, Place)
    ).

cells(Separator, Text, Cells) :-
    (   sub_string(Text, _, _, _, "\""),
        char_code(Separator, Code),
        string_codes(Text, Codes),
        phrase(csv([Row], [separator(Code), convert(false), strip(true)]), Codes)
    ->  Row =.. [_|Cells]
    ;   atomic_list_concat(Cells, Separator, Text)
    ).

cell_fields(Cell, Fields, Rest) :-
    split_words(Cell, Words0),
    joined(Cell, Words0, Words),
    append(Words, Rest, Fields).
