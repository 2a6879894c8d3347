:- module(hornparse_check,
          [ grammar_remarks/2,          % +Grammar, -Remarks
            rewriting_remarks/3         % +Statements, ?Start, -Remarks
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(assoc), [assoc_to_keys/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(library(pairs), [map_list_to_pairs/3, pairs_values/2]).
:- use_module('../grammar/analysis', [left_recursions/2, cycle_path/3]).
:- use_module('../grammar/backbone', [backbone_rules/2, backbone_symbol/2, symbol_name/2]).
:- use_module(chomsky, [chomsky_class/4]).
:- use_module('../grammar/grammar',
              [ grammar_property/2, grammar_rule/4, grammar_start/2, grammar_word/2,
                rule_place/3
              ]).
:- use_module('../grammar/labels', [category_label/3, shown_rule/3]).
:- use_module('../grammar/reach',
              [ nullable_set/2, productive_set/3, reachable_set/3, in_set/2,
                undefined_categories/2, list_set/2, group/3, rules_by_head/2
              ]).
:- use_module('../text/spelling', [near_spellings/3]).

/** <module> What a grammar writer should know about a grammar

The toolbox holds what a grammar writer uses besides a parser: this check, test
suites, generation, and explanations of failure.

    ?- load_grammar(text("S -> Nuon 'hoot'\nNoun -> 'owls'"), G),
       grammar_remarks(G, Remarks),
       memberchk(remark(warning, undefined(Symbol, Guess), _), Remarks).
    Symbol = 'Nuon', Guess = typo(['Noun']).

A remark is `remark(Level, Subject, Place)`; check_grammar/2 lists the
subjects. The checks look at the grammar's backbone: its rules with plain names
for categories, as terms `rule(Head, Body, _, Where)`. Where is the rule's
number, or its place if no grammar could be made of the file.
*/

%!  grammar_remarks(+Grammar, -Remarks:list) is det.
%
%   The class comes first, and the other remarks in the order of their lines.

grammar_remarks(Grammar, [remark(note, class(Class, Shown), Place)|Remarks]) :-
    backbone_rules(Grammar, Rules),
    grammar_start(Grammar, Category),
    backbone_symbol(Category, Start),
    findall(production([cat(Head)], Body, Id),
            member(rule(Head, Body, _, Id), Rules),
            Productions),
    chomsky_class(Productions, Start, Plain, Witness),
    (   grammar_property(Grammar, kind(unification))
    ->  Class = unification(Plain)
    ;   Class = Plain
    ),
    (   Witness = production(_, _, Id)
    ->  brief_rule(Grammar, Id, Shown)
    ;   Id-Shown = nowhere-none
    ),
    place(Grammar, Id, Place),
    findall(remark(Level, Subject, At),
            ( grammar_remark(Grammar, Rules, Start, Level, Found, Where),
              named(Grammar, Found, Subject),
              place(Grammar, Where, At)
            ),
            Faults),
    findall(Remark, reading_remark(Grammar, Start, Remark), Reading),
    append(Reading, Faults, Unsorted),
    by_place(Unsorted, Remarks).

%   What the reader of the file had to decide.

reading_remark(Grammar, Symbol, remark(Level, Subject, Place)) :-
    grammar_property(Grammar, notation(Notation)),
    grammar_property(Grammar, reading(Findings)),
    findall(Word, grammar_word(Grammar, Word), Words),
    findall(Word, limit(8, member(Word, Words)), Examples),
    (   length(Words, Count),
        (   memberchk(lexicon, Findings)
        ->  How = lexicon
        ;   option(words(How), Findings, prolog)
        ),
        option(start(Reason), Findings, first_rule),
        option(weights(Weights), Findings, as_written),
        named(Grammar, start(Symbol, Reason), Start),
        Level-Subject = note-notation(Notation, words(How, Count, Examples), Start, Weights),
        place(Grammar, nowhere, Place)
    ;   member(doubt(Doubt, Place), Findings),
        Level-Subject = warning-doubt(Doubt)
    ;   memberchk(no_lexicon(Place), Findings),
        Level-Subject = warning-no_lexicon(Examples)
    ).

place(Grammar, Where, Place) :-
    (   integer(Where)
    ->  rule_place(Grammar, Where, Place)
    ;   Where = at(Given)
    ->  Place = Given
    ;   grammar_property(Grammar, name(Name)),
        Place = file(Name)
    ).

by_place(Remarks0, Remarks) :-
    map_list_to_pairs(line, Remarks0, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Remarks).

line(remark(_, _, Place), Line) :-
    (   ( Place = file(_, Known) ; Place = file(_, Known, _) )
    ->  Line = Known
    ;   Line = 0
    ).

%   A rule with features can fill a screen, and only its backbone was judged.

brief_rule(Grammar, Id, Rule) :-
    (   grammar_property(Grammar, features(_))
    ->  once(grammar_rule(Grammar, Id, Category, Items)),
        functor(Category, Head, _),
        findall(Item, ( member(Full, Items), brief_item(Full, Item) ), Body),
        Rule = rule(Head, Body)
    ;   shown_rule(Grammar, Id, Rule)
    ).

brief_item(cat(Category), cat(Name)) :- functor(Category, Name, _).
brief_item(word(Word), word(Word)).

named(Grammar, Found, Subject) :-
    (   Found = left_recursion(Kind, Id, Symbol)
    ->  brief_rule(Grammar, Id, Rule),
        symbol_name(Symbol, Next),
        Subject = left_recursion(Kind, Rule, Next)
    ;   grammar_property(Grammar, features(_))
    ->  without_arities(Found, Subject)
    ;   Subject = Found
    ).

without_arities(Term0, Term) :-
    (   ( \+ compound(Term0) ; Term0 = unmatched(_) )
    ->  Term = Term0
    ;   Term0 = Name//_
    ->  Term = Name
    ;   Term0 =.. [Functor|Arguments0],
        maplist(without_arities, Arguments0, Arguments),
        Term =.. [Functor|Arguments]
    ).

grammar_remark(Grammar, Rules, Start, warning, Subject, Where) :-
    findall(rule(Head, [cat(Symbol)], none, Id),
            controlled_use(Grammar, Id, Head, Symbol),
            Uses),
    (   undefined(Rules, Start, Subject, Where)
    ;   unproductive(Rules, Subject, Where)
    ;   unreachable(Rules, Uses, Start, Subject, Where)
    ;   unmatched(Grammar, Rules, Subject, Where)
    ).
grammar_remark(Grammar, _, _, warning, repeated_rule(Rule, First), at(Place)) :-
    grammar_property(Grammar, prolog(Declarations)),
    member(repeated(Place, First), Declarations),
    once(( grammar_rule(Grammar, Id, _, _), rule_place(Grammar, Id, First) )),
    shown_rule(Grammar, Id, Rule).
grammar_remark(Grammar, Rules, _, Level, Subject, Id) :-
    cycle_path(Rules, Id, Path),
    (   grammar_property(Grammar, kind(unification))
    ->  Level-Subject = note-backbone_cycle(Path)
    ;   Level-Subject = warning-cycle(Path)
    ).
grammar_remark(_, Rules, _, note, left_recursion(Kind, Id, Next), Id) :-
    left_recursions(Rules, Loops),
    member(loop(Id, Kind, _, Next), Loops).
grammar_remark(_, Rules, _, note, empty(Head, How), Id) :-
    nullable_set(Rules, Nullable),
    rules_by_head(Rules, Table),
    assoc_to_keys(Nullable, Heads),
    member(Head, Heads),
    group(Head, Table, Own),
    (   memberchk(rule(_, [], _, Id), Own)
    ->  How = direct
    ;   member(rule(_, Body, _, Id), Own),
        forall(member(Item, Body), ( Item = cat(Name), in_set(Name, Nullable) ))
    ->  How = indirect
    ).

%   A category may also be used under \+, or by phrase/2 in a goal.

controlled_use(Grammar, Id, Head, Symbol) :-
    grammar_property(Grammar, kind(unification)),
    \+ grammar_property(Grammar, features(_)),
    grammar_rule(Grammar, Id, Category, Body),
    backbone_symbol(Category, Head),
    ( member(control(_, Code), Body) ; member(goal(Code), Body) ),
    sub_term(Term, Code),
    callable(Term),
    backbone_symbol(Term, Symbol).

%!  rewriting_remarks(+Statements:list, ?Start, -Remarks:list) is det.
%
%   As grammar_remarks/2, for statements among which some rule has several
%   items on its left. Any category there counts as defined by that rule. An
%   unbound Start stands for the first of them.

rewriting_remarks(Statements, Start,
                  [remark(note, class(Class, Shown), Place)|Remarks]) :-
    findall(production(Left, Right, At),
            (   member(Statement, Statements),
                (   Statement = rewriting(Left, Right, At)
                ;   Statement = rule(Head, Right, _, At),
                    Left = [cat(Head)]
                )
            ),
            Productions),
    numbervars(Productions, 0, _),
    (   nonvar(Start)
    ->  First = Start
    ;   once(( member(production(Items, _, _), Productions),
               member(cat(First), Items)
             ))
    ),
    chomsky_class(Productions, First, Class, production(From, To, Place)),
    Shown = rewriting(From, To),
    findall(rule(Head, Right, none, At),
            ( member(production(Left, Right, At), Productions),
              member(cat(Head), Left)
            ),
            Rules),
    findall(remark(warning, Subject, At),
            (   undefined(Rules, First, Subject, At)
            ;   unreachable(Rules, [], First, Subject, At)
            ),
            Unsorted),
    by_place(Unsorted, Remarks).

%   Each head with the place of its first rule.

heads(Rules, Pairs) :-
    findall(Head-Where, member(rule(Head, _, _, Where), Rules), All),
    sort(1, @<, All, Pairs).

undefined(Rules, Start, undefined(Symbol, Guess), Where) :-
    All = [rule([], [cat(Start)], none, nowhere)|Rules],
    undefined_categories(All, Undefined),
    list_set(Undefined, Set),
    findall(Used-(At-Body),
            ( member(rule(_, Body, _, At), All),
              member(cat(Used), Body),
              in_set(Used, Set)
            ),
            Uses0),
    sort(1, @<, Uses0, Uses),
    heads(Rules, Heads),
    findall(Name, ( member(Head-_, Heads), symbol_name(Head, Name) ), Names0),
    sort(Names0, Names),
    member(Symbol-(Where-Body), Uses),
    symbol_name(Symbol, Name),
    (   memberchk(Name, Names)
    ->  findall(Head, ( member(Head-_, Heads), symbol_name(Head, Name) ), Others),
        Guess = arity(Others)
    ;   atom(Name),
        near_spellings(Name, Names, [Near|Nears])
    ->  Guess = typo([Near|Nears])
    ;   Body = [_], atom(Symbol), Where \== nowhere
    ->  Guess = word
    ;   Guess = none
    ).

unproductive(Rules, unproductive(Head, Cause), Where) :-
    undefined_categories(Rules, Undefined),
    productive_set(Rules, [], Productive),
    productive_set(Rules, Undefined, Curable),
    heads(Rules, Heads),
    member(Head-Where, Heads),
    \+ in_set(Head, Productive),
    ( in_set(Head, Curable) -> Cause = undefined ; Cause = endless ).

%   An unreachable category that leads to the start symbol may be the start
%   symbol that was meant.

unreachable(Rules, Uses, Start, unreachable(Head, Start, Relation), Where) :-
    append(Rules, Uses, All),
    reachable_set(All, [Start], Reachable),
    findall(rule(Used, [cat(User)], none, At),
            ( member(rule(User, Body, _, At), Rules), member(cat(Used), Body) ),
            Reversed),
    reachable_set(Reversed, [Start], Above),
    heads(Rules, Heads),
    member(Head-Where, Heads),
    \+ in_set(Head, Reachable),
    ( in_set(Head, Above) -> Relation = above ; Relation = apart ).

unmatched(Grammar, Rules, unmatched(Label), Id) :-
    grammar_property(Grammar, kind(unification)),
    rules_by_head(Rules, Table),
    grammar_rule(Grammar, Id, _, Body),
    member(cat(Category), Body),
    \+ grammar_rule(Grammar, _, Category, _),
    backbone_symbol(Category, Symbol),
    in_set(Symbol, Table),
    category_label(Grammar, Category, Label).
