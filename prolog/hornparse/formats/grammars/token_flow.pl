:- module(hornparse_token_flow,
          [ token_evidence/2,           % +Terms, -Evidence
            character_use/4,            % +Evidence, +Declarations, -Use, -Unit
            word_declarations/2         % +Evidence, -Declarations
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../text/reading', [split_words/2]).

/** <module> What kind of tokens a DCG was written for

A DCG does not declare whether it takes atoms, strings, numbers, terms or
characters. The constants that a token can meet tell it. So the argument places
of the program are sorted into classes: two places are in one class if some
variable stands in both, and a list is in the class of its elements. One class
has the terminals. In

    n(S) --> [W], {gloss(W, S)}.
    gloss("moth", lepidopteran).

it has the string "moth", but not the atom.

Each class is a Prolog variable, so joining two is unifying them. The walk over a
clause gives `Place-Class` for each argument and `has(Class, Fact)` for each clue.
*/

%!  token_evidence(+Terms:list, -Evidence:list) is det.
%
%   Terms are pairs Clause-Place. Evidence is the set of these facts:
%
%     - literal(Token): a rule has this constant in a list of terminals
%     - text(String): a rule has a string in the place of such a list
%     - meets(Constant): a token can be compared with Constant
%     - compound: or with a compound term
%     - used_as(Kind): a built-in takes a token for a `number`, `string`,
%       `char`, `code` or the `digits` of a number, or asks for its `code_type`
%     - variable: a rule looks at a token that it does not name
%     - calls(Name/Arity): a rule calls this category

token_evidence(Terms, Evidence) :-
    findall(Clause, member(Clause-_, Terms), Clauses),
    foldl(clause_flow(Tokens), Clauses, Flow, []),
    places(Flow, Places0),
    keysort(Places0, Places),
    group_pairs_by_key(Places, Groups),
    maplist(one_class, Groups),
    findall(Fact, ( member(has(Class, Fact), Flow), Class == Tokens ), Facts),
    sort(Facts, Evidence).

places([], []).
places([Entry|Entries], Places0) :-
    ( Entry = _-_ -> Places0 = [Entry|Places] ; Places0 = Places ),
    places(Entries, Places).

one_class(_-[Class|Classes]) :-
    maplist(=(Class), Classes).

clause_flow(Tokens, Clause) -->
    (   { \+ callable(Clause) }
    ->  []
    ;   { Clause = (Head --> Body) }
    ->  body(Head, Tokens),
        body(Body, Tokens)
    ;   { Clause = (Head :- Body) }
    ->  arguments(Head, 0),
        goal(Body, Tokens)
    ;   arguments(Clause, 0)
    ).

body(Body, Tokens) -->
    (   { var(Body) }
    ->  { Body = Tokens },
        [has(Tokens, variable)]
    ;   { string(Body) }
    ->  [has(Tokens, text(Body))]
    ;   { Body = [Token|Rest] }
    ->  [has(Tokens, Fact)],
        { atomic(Token) -> Fact = literal(Token) ; Fact = variable },
        value(Token, Tokens),
        body(Rest, Tokens)
    ;   { Body = {Goal} }
    ->  goal(Goal, Tokens)
    ;   { connective(Body, Parts) }
    ->  foldl(part(Tokens), Parts)
    ;   { callable(Body) }
    ->  { functor(Body, Name, Count),
          Arity is Count + 2,
          Before is Count + 1
        },
        [ has(Tokens, calls(Name/Arity)), place(Name, Arity, Before)-Tokens,
          place(Name, Arity, Arity)-Tokens
        ],
        arguments(Body, 2)
    ;   []
    ).

part(Tokens, Body) -->
    body(Body, Tokens).

connective(Term, Parts) :-
    compound(Term),
    compound_name_arguments(Term, Name, Parts),
    memberchk(Name, [',', ;, '|', ->, *->, \+, not, once, ignore, forall]).

goal(Goal, Tokens) -->
    (   { \+ compound(Goal) }
    ->  []
    ;   { connective(Goal, Parts) }
    ->  foldl(inner_goal(Tokens), Parts)
    ;   { Goal =.. [Name, _, Inner|_], memberchk(Name, [findall, bagof, setof, ^]) }
    ->  goal(Inner, Tokens)
    ;   { Goal =.. [Name|Arguments], compares(Name) }
    ->  value(Arguments, _)
    ;   { Goal =.. [Name|Arguments], arithmetic(Name) }
    ->  { findall(meets(Bound), ( member(Bound, Arguments), integer(Bound) ), Facts),
          term_variables(Arguments, Variables)
        },
        foldl(clues([used_as(number)|Facts]), Variables)
    ;   { takes(Goal, Argument, Kind) }
    ->  value(Argument, Class),
        [has(Class, used_as(Kind))]
    ;   arguments(Goal, 0)
    ).

inner_goal(Tokens, Goal) -->
    goal(Goal, Tokens).

clues([], _) --> [].
clues([Fact|Facts], Class) --> [has(Class, Fact)], clues(Facts, Class).

compares(Name) :-
    memberchk(Name, [ =, ==, \=, \==, dif, member, memberchk, append, select, selectchk,
                      last, reverse, subset, delete, permutation
                    ]).

arithmetic(Name) :-
    memberchk(Name, [ is, <, >, =<, >=, =:=, =\=, between, number, integer, float, succ, plus,
                      '#=', '#\\=', '#<', '#>', '#=<', '#>='
                    ]).

takes(atom_number(Token, _), Token, digits).
takes(string(Token), Token, string).
takes(code_type(Token, _), Token, code_type).
takes(char_type(Token, _), Token, char).
takes(char_code(_, Token), Token, code).
takes(Goal, Tokens, Kind) :-
    Goal =.. [Name, _, Tokens],
    (   memberchk(Name, [atom_codes, number_codes, string_codes, name])
    ->  Kind = code
    ;   memberchk(Name, [atom_chars, number_chars, string_chars])
    ->  Kind = char
    ).

arguments(Term, More) -->
    (   { compound(Term) }
    ->  { compound_name_arguments(Term, Name, Arguments),
          length(Arguments, Count),
          Arity is Count + More
        },
        arguments(Arguments, 1, Name, Arity)
    ;   []
    ).

arguments([], _, _, _) --> [].
arguments([Argument|Arguments], Number, Name, Arity) -->
    [place(Name, Arity, Number)-Class],
    value(Argument, Class),
    { Next is Number + 1 },
    arguments(Arguments, Next, Name, Arity).

value(Term, Class) -->
    (   { var(Term) }
    ->  { Term = Class }
    ;   { Term == [] }
    ->  []
    ;   { atomic(Term) }
    ->  [has(Class, meets(Term))]
    ;   { Term = [First|Rest] }
    ->  value(First, Class),
        value(Rest, Class)
    ;   [has(Class, compound)],
        arguments(Term, 0)
    ).

%!  character_use(+Evidence, +Declarations, -Use, -Unit) is det.
%
%   Use is `only` if the grammar makes sense over characters alone, `never` if
%   over words alone, and `also` if over both, as `s --> "a", s, "b"` does, or
%   `rather` if over both but it tests its tokens as characters. Unit is
%   `codes` or `chars`: what its characters are. Evidence also has
%   borrowed(Name/Arity) for each category that a library defines.

character_use(Evidence, Declarations, Use, Unit) :-
    (   (   memberchk(double_quotes(chars), Declarations)
        ;   member(literal(Char), Evidence),
            atom(Char)
        ;   memberchk(used_as(char), Evidence),
            \+ memberchk(text(_), Evidence)
        )
    ->  Unit = chars
    ;   Unit = codes
    ),
    (   member(literal(Word), Evidence),
        ( string(Word) ; atom(Word), \+ atom_length(Word, 1) )
    ->  Use = never
    ;   needs_characters(Evidence, Declarations, Unit)
    ->  Use = only
    ;   member(Kind, [char, code, code_type]),
        memberchk(used_as(Kind), Evidence)
    ->  Use = rather
    ;   memberchk(text(_), Evidence)
    ->  Use = also
    ;   member(literal(Code), Evidence),
        integer(Code),
        Code >= 0'\s
    ->  Use = also
    ;   Use = never
    ).

needs_characters(Evidence, _, _) :-
    member(text(Text), Evidence),
    Text \== "",
    split_words(Text, []).
needs_characters(Evidence, _, chars) :-
    memberchk(literal(' '), Evidence).
needs_characters(Evidence, Declarations, codes) :-
    memberchk(library(dcg/basics), Declarations),
    member(borrowed(Name/_), Evidence),
    \+ memberchk(Name, [ eos, remainder, string, phrase, sequence, optional, foreach ]).
needs_characters(Evidence, _, codes) :-
    (   memberchk(used_as(code), Evidence)
    ;   member(Low-High, [0'0-0'9, 0'a-0'z, 0'A-0'Z, 47-58, 96-123, 64-91, 0'(-0')]),
        memberchk(meets(Low), Evidence),
        memberchk(meets(High), Evidence)
    ),
    \+ ( member(meets(Word), Evidence), atom(Word) ).

%!  word_declarations(+Evidence, -Declarations:list) is det.
%
%   Declarations say how a word becomes a token; see grammar/tokens.pl. A word
%   that the grammar has both as an atom and as a string is the atom.

word_declarations(Evidence, Declarations) :-
    findall(token(Word, Token),
            ( member(Type-Fact,
                     [atom-meets(Token), string-meets(Token), number-literal(Token)]),
              member(Fact, Evidence),
              call(Type, Token),
              format(atom(Word), '~w', [Token])
            ),
            Known0),
    sort(1, @<, Known0, Known),
    findall(tokens(Kind), converted(Evidence, Known, Kind), Declarations, Known).

converted(Evidence, _, numbers) :-
    \+ memberchk(used_as(digits), Evidence),
    once(( memberchk(used_as(number), Evidence)
         ; member(meets(Number), Evidence), number(Number)
         )).
converted(Evidence, _, terms) :-
    memberchk(compound, Evidence).
converted(Evidence, Known, strings) :-
    \+ ( member(token(_, Atom), Known), atom(Atom) ),
    once(( memberchk(used_as(string), Evidence)
         ; member(token(_, String), Known), string(String)
         )).
