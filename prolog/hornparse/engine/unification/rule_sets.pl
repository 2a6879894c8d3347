:- module(hornparse_rule_sets,
          [ rule_set/5,                 % +Grammar, +Start, +Use, -Key, -Rules
            blanked_graph/4             % +Grammar, +Start, +Graph0, -Graph
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- autoload(library(occurs), [occurrences_of_var/3]).
:- autoload(library(terms), [mapsubterms/3]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../grammar/grammar', [grammar_property/2, grammar_rule/4, rule_place/3]).
:- use_module('../../grammar/labels', [shown_rule/3]).
:- autoload('../../grammar/dcg/calls', [reachable_rules/3]).
:- autoload('../../grammar/dcg/contents', [hidden_contents/4]).
:- autoload('../../grammar/dcg/dataflow', [open_places/3]).
:- autoload('../../grammar/dcg/erasure',
            [blank/1, builds_features/1, erased_category/3, erased_places/4, erased_rule/3]).
:- autoload('../../grammar/dcg/overlap', [overlapping_rules/4, rule_instance/3]).

/** <module> The rules that the engine runs, for one start symbol

They are the grammar's own, less those that the start symbol cannot reach, and
with blanks for the arguments that never constrain a parse.
*/

:- public rules/4.

%!  rule_set(+Grammar, +Start, +Use, -Key:atom, -Rules:callable) is det.
%
%   Key and Rules are for rule_tables/4. Use is `whole` for rules without blanks,
%   `packed` for rules with them, or hiding(Shown) for rules that also hide the
%   contents whose functors are not Shown (grammar/dcg/contents.pl).
%   Start symbols of the same shape share a Key.

rule_set(Grammar, Start, Use, Key, hornparse_rule_sets:rules(Grammar, Shape, Used)) :-
    (   grammar_property(Grammar, features(_)),
        ( Use == whole ; \+ builds_features(Grammar) )
    ->  Key-Shape-Used = unification-[]-all
    ;   shape(Start, Shape),
        variant_sha1(Use-Shape, Key),
        Used = Use
    ).

%   All that matters about an argument of Start is whether it says anything.

shape(Start, Shape) :-
    Start =.. [Name|Arguments],
    maplist(argument_shape(Start), Arguments, Shapes),
    Shape =.. [Name|Shapes].

argument_shape(Start, Argument, Shape) :-
    ( var(Argument), occurrences_of_var(Argument, Start, 1) -> true ; Shape = given ).

rules(Grammar, Start, Use, Rules) :-
    (   Use == all
    ->  findall(rule(Id, Head, Body, any), grammar_rule(Grammar, Id, Head, Body), Rules)
    ;   reachable_rules(Grammar, Start, Own),
        refuse_control(Grammar, Own),
        ( Use == whole -> Erased = none ; erased_places(Grammar, Start, Own, Erased) ),
        ( grammar_property(Grammar, features(_)) -> open_places(Grammar, Own, Open) ; true ),
        overlapping_rules(Grammar, Own, Open, Overlapping),
        maplist(erased_rule(Erased), Own, Blank),
        (   Use = hiding(Shown),
            hides_contents(Grammar)
        ->  hidden_contents(Blank, Overlapping, Shown, Hiding)
        ;   Hiding = Blank
        ),
        maplist(identified(Grammar, Overlapping), Hiding, Rules)
    ).

hides_contents(Grammar) :-
    \+ grammar_property(Grammar, features(_)),
    grammar_property(Grammar, probabilistic(false)).

refuse_control(Grammar, Rules) :-
    (   member(Wanted, [proper, any]),
        member(rule(Id, _, Body), Rules),
        member(control(Name, _), Body),
        ( Wanted == proper -> Name \== choice ; true )
    ->  shown_rule(Grammar, Id, Rule),
        rule_place(Grammar, Id, Place),
        raise(refusal, chart_cannot_honour(Name, Rule), Place)
    ;   true
    ).

%   A rule that overlaps with no other is told apart by its number alone, and
%   need not carry its daughters along.

identified(Grammar, Overlapping, rule(Id, Head, Body), rule(Id, Head, Body, Identity)) :-
    (   get_dict(Id, Overlapping, _)
    ->  rule_instance(Grammar, Body, Identity)
    ;   Identity = Id
    ).

%!  blanked_graph(+Grammar, +Start, +Graph0, -Graph) is det.
%
%   Graph is Graph0 with a blank wherever the engine may have
%   one, so that the graphs of two parsers can be compared.

blanked_graph(Grammar, Start, graph(Count, Nodes0), graph(Count, Nodes)) :-
    (   compound(Nodes0),
        grammar_property(Grammar, kind(unification)),
        rule_set(Grammar, Start, packed, _, _:rules(_, Shape, packed))
    ->  reachable_rules(Grammar, Shape, Rules),
        erased_places(Grammar, Shape, Rules, Erased),
        compound_name_arguments(Nodes0, Name, List0),
        rules(Grammar, Shape, hiding([]), Hiding),
        findall(Functor,
                ( member(rule(_, _, Body, _), Hiding),
                  member(own(put_attr(_, _, Functor)), Body)
                ),
                Contents),
        maplist(blanked_node(Erased, Contents), List0, List),
        compound_name_arguments(Nodes, Name, List)
    ;   Nodes = Nodes0
    ).

blanked_node(Erased, Contents, node(Label0, From, To, Count, Ways),
             node(Label, From, To, Count, Ways)) :-
    (   Label0 = cat(Category0)
    ->  erased_category(Erased, Category0, Category1),
        Category1 =.. [Name|Arguments0],
        maplist(mapsubterms(blank_content(Contents)), Arguments0, Arguments),
        Category =.. [Name|Arguments],
        Label = cat(Category)
    ;   Label = Label0
    ).

blank_content(Contents, Term, Blank) :-
    compound(Term),
    functor(Term, Name, Arity),
    memberchk(Name/Arity, Contents),
    blank(Blank).
