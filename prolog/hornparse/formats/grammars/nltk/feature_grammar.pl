:- module(hornparse_feature_grammar,
          [ compile_statements/2,       % +Statements0, -Statements
            text_structure/2            % +Text, -Structure
          ]).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3, selectchk/3]).
:- use_module('../../../grammar/features',
              [compile_feature_rules/4, compile_category/3]).
:- use_module(feature_reader, [feature_category//1]).

/** <module> From the statements of a `.fcfg` file to rules over terms */

%!  compile_statements(+Statements0:list, -Statements:list) is det.
%
%   Compile the categories of rules and of the start symbol, and add the
%   statement `features(Table)`.

compile_statements(Statements0, [features(Table), start(Start, Place)|Statements]) :-
    partition(is_rule, Statements0, Written, Others0),
    maplist(structured_rule, Written, Rules0),
    (   selectchk(start(Given, Place), Others0, Others)
    ->  structure(Given, Structure)
    ;   selectchk(default_start(Given), Others0, Others)
    ->  Place = nowhere,
        structure(Given, Structure)
    ;   Rules0 = [rule(Structure, _, _, _)|_]          % with its features, as in NLTK
    ->  Place-Others = nowhere-Others0
    ;   Structure-Place-Others = features([], [])-nowhere-Others0
    ),
    compile_feature_rules(Rules0, [Structure], Rules, Table),
    compile_category(Table, Structure, Start),
    append(Rules, Others, Statements).

is_rule(rule(_, _, _, _)).

structured_rule(rule(Head0, Body0, Weight, Place), rule(Head, Body, Weight, Place)) :-
    structure(Head0, Head),
    maplist(structured_item, Body0, Body).

structured_item(word(Word), word(Word)).
structured_item(cat(Category), cat(Structure)) :-
    structure(Category, Structure).

%   A name such as S/NP has a slash only once the file is known to have features.

structure(Category, Structure) :-
    (   compound(Category)
    ->  Structure = Category
    ;   text_structure(Category, Read)
    ->  Structure = Read
    ;   Structure = features(Category, [])
    ).

%!  text_structure(+Text, -Structure) is semidet.
%
%   Text is one well-formed category.

text_structure(Text, Structure) :-
    atom_codes(Text, Codes),
    catch(phrase(feature_category(Structure), Codes), fault(_, _, _), fail).
