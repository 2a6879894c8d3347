:- module(hornparse_part_clues,
          [ part_style/5                % +Clues, +Others, +Book, -Parts, -Doubts
          ]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(field_tokens, [field_tokens/3, is_head/2]).

/** <module> Whether a file's brackets, stars and pluses are operators

In `NP -> (Det) Adj* N` they are. In a grammar of arithmetic they are words, and
in one from a treebank they belong to names.
*/

%!  part_style(+Clues, +Others:list, +Book, -Parts, -Doubts:list) is det.
%
%   Parts is as in notation/5. Clues are as in notation_clues.pl, and Others has
%   Field-Place for the fields without rules. Book is the file's style as it would
%   be with the parts of linguistics books.

part_style(clues(Entries, Arrow, Position, _), Others, Book, Parts, Doubts) :-
    Book = style(_, _, _, Words, _, Angled),
    (   Arrow \== none,
        Words \== letters,
        \+ arithmetic(Others, Words, Angled),
        \+ machine_made(Entries, Position),
        member(Field-_, Others),
        catch(field_tokens(Book, Field, Tokens), fault(_, _, _), fail),
        has_part(Tokens, Book, Position, Entries)
    ->  (   ( Angled == true ; memberchk(Arrow, ['::=', :=, =, :]) )
        ->  Parts = ebnf
        ;   Parts = book
        ),
        findall(doubt(Doubt, At), once(part_doubt(Parts, Words, Entries, Doubt, At)), Doubts)
    ;   Parts = none,
        findall(Doubt, once(sign_doubt(Entries, Position, Others, Book, Doubt)), Doubts)
    ).

%   Some books write `S -> NP + VP` or `Det -> the / a`. In a grammar that has noun
%   phrases, such a sign is not likely to be a word.

sign_doubt(Entries, none, Others, style(Heads, _, _, bare, _, false), Doubt) :-
    is_head(Heads, 'NP'),
    member(Sign, [+, /, '(', '[', '{']),
    memberchk(Sign-_, Others),
    member(entry(_, Fields, _, Place), Entries),
    append(_, [Before, Sign, After|_], [->|Fields]),
    After \== '|',
    ( memberchk(Sign, [+, /]) -> \+ memberchk(Before, [->, '|']) ; true ),
    Doubt = doubt(sign_as_word(Sign), Place).

%   So many weights come from a treebank, whose labels may hold any sign.

machine_made(Entries, Position) :-
    Position \== none,
    length(Entries, Count),
    Count > 500.

%   Where `+` is a bare word, so are the brackets of `F -> (E)`.

arithmetic(Others, bare, false) :-
    ( memberchk((+)-_, Others) -> true ; memberchk((*)-_, Others) ).

%   The Tokens of some field show that the file has parts. A bracket with spaces
%   around it is weak evidence: `F -> ( E )` has two words. An operator that touches
%   a category or a word is strong.

has_part([lone(Opener)], style(_, _, _, Words, _, Angled), none, Entries) :-
    !,
    memberchk(Opener-Closer, ['('-')', '['-']', '{'-'}']),
    member(entry(_, Fields, _, _), Entries),
    append(Before, [Opener|After], Fields),
    append(Inside, [Closer|Rest], After),
    Inside = [_|_],
    (   Words == quoted
    ->  (   Opener \== '('
        ;   memberchk('|', Inside)
        ;   last(Before, Last), Last \== '|'
        ;   Rest = [Next|_], Next \== '|'
        )
    ;   Angled == true
    ->  Opener \== '(',
        Inside \= ['|'|_]
    ;   Opener == '{',
        member(Field, Inside),
        sub_atom(Field, Length, _, 0, ','),
        Length > 0
    ).
has_part(Tokens, style(Heads, _, _, Words, _, Angled), Position, _) :-
    member(op(Char), Tokens),
    \+ memberchk(Char, ['|', ',']),
    \+ ( Angled-Words == true-bare, memberchk(Char, ['(', ')']) ),
    (   member(Token, Tokens),
        ( Token = cat(_) ; Token = word(_) ; Token = bare(Name), is_head(Heads, Name) )
    ;   Position == none,
        member(bare(Name), Tokens),
        sub_atom(Name, 0, 1, _, First),
        char_type(First, csymf)
    ;   Position == none,
        Tokens = [op(_), op(Postfix)],
        memberchk(Postfix, [*, +, ?])
    ).

%   The brackets of a rule could also mean something else.

part_doubt(ebnf, bare, Entries, bnf_brackets, Place) :-
    member(entry(_, Fields, _, Place), Entries),
    ( memberchk('[', Fields) ; memberchk('{', Fields) ).
part_doubt(book, _, Entries, Doubt, Place) :-
    member(entry(_, Fields, _, Place), Entries),
    atomic_list_concat(Fields, ' ', Text),
    member(Opener-Closer, ['('-')', '{'-'}']),
    atomic_list_concat([_|Pieces], Opener, Text),
    member(Piece, Pieces),
    atomic_list_concat([Inside, After|_], Closer, Piece),
    \+ ( member(Postfix, [*, +, ?]), sub_atom(After, 0, _, _, Postfix) ),
    \+ ( member(Quote, ['\'', '"']), sub_atom(After, 0, _, _, Quote) ),
    (   Opener == '('
    ->  split_string(Inside, "|", "", [_, _|_]),
        \+ sub_atom(Inside, _, _, _, '{'),
        Doubt = optional_choice
    ;   split_string(Inside, "|,/", "", [_]),
        Doubt = repeating_braces
    ).
