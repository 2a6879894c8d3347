:- module(hornparse_backbone,
          [ backbone_rules/2,           % +Grammar, -Rules
            backbone_symbol/2,          % +Category, -Symbol
            symbol_name/2               % +Symbol, -Name
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(grammar, [grammar_rule/4]).

/** <module> The context-free backbone of any grammar

Without its arguments, features and goals a grammar accepts all that it did,
and more. A context-free grammar is its own backbone.
*/

%!  backbone_rules(+Grammar, -Rules:list) is det.
%
%   Rules are terms `rule(Head, Body, none, Id)` over backbone symbols: the
%   number of the rule stands where its place did. An if-then-else gives a
%   rule for each branch. What takes any word is `word([])`.

backbone_rules(Grammar, Rules) :-
    findall(rule(Head, Body, none, Id),
            ( grammar_rule(Grammar, Id, Category, Items),
              backbone_symbol(Category, Head),
              items(Items, Body, [])
            ),
            Rules).

%!  backbone_symbol(+Category, -Symbol) is det.
%
%   An atom stands for itself and any other category for Name//Arity.

backbone_symbol(Category, Symbol) :-
    (   compound(Category)
    ->  compound_name_arity(Category, Name, Arity),
        Symbol = Name//Arity
    ;   Symbol = Category
    ).

%!  symbol_name(+Symbol, -Name:atom) is det.
%
%   Name is Symbol without its arity.

symbol_name(Symbol, Name) :-
    (   Symbol = Name0//_
    ->  Name = Name0
    ;   Name = Symbol
    ).

items([]) --> [].
items([Item|Items]) --> item(Item), items(Items).

item(cat(Category)) -->
    { backbone_symbol(Category, Symbol) },
    [cat(Symbol)].
item(word(Word)) -->
    (   { atom(Word) }
    ->  [word(Word)]
    ;   [word([])]
    ).
item(goal(_)) --> [].
item(control(Name, Body)) -->
    (   { Name == pushback }
    ->  []
    ;   body(Body)
    ).

body(Body) -->
    (   { var(Body) ; string(Body) ; functor(Body, call, _) }
    ->  [word([])]
    ;   { member(Body, [(A, B), (A -> B), (A *-> B)]) }
    ->  body(A),
        body(B)
    ;   { member(Body, [(A ; B), '|'(A, B)]) }
    ->  ( body(A) ; body(B) )
    ;   { member(Body, [!, {}, {_}, \+ _, []]) }
    ->  []
    ;   { Body = [Word|Words] }
    ->  item(word(Word)),
        body(Words)
    ;   item(cat(Body))
    ).
