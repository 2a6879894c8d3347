:- module(hornparse_feature_templates,
          [ read_templates/3,           % +Source, +Schemes, -Templates
            chosen_templates/3,         % +Classifier, +Options, -Templates
            template_attributes/3       % +Templates, +Scheme, -Attributes
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../support/errors', [raise/3]).
:- autoload('../formats/files/prolog_terms', [prolog_terms/3]).
:- use_module('../text/reading', [read_lines/2, source_name/2]).
:- use_module(attributes, [attribute/1]).
:- use_module(default_templates, [template/2]).
:- use_module(perceptron, [addressed/3]).

/** <module> Feature templates: a user's own, or the defaults */

%!  read_templates(+Source, +Schemes:list(pair), -Templates:list) is det.
%
%   Source is a list or a file of terms template(Classifier, Values). Schemes
%   has Classifier-Scheme for each classifier.
%
%   @error `input` if a template asks for what its classifier cannot see.

read_templates(Source, Schemes, Templates) :-
    (   is_list(Source)
    ->  findall(Term-nowhere, member(Term, Source), Placed)
    ;   source_name(Source, Name),
        read_lines(Source, Lines),
        prolog_terms(Lines, Name, Placed),
        (   Placed == []
        ->  raise(input, no_templates, file(Name))
        ;   true
        )
    ),
    maplist(checked(Schemes), Placed, Templates).

checked(Schemes, Term-Place, Term) :-
    (   \+ ( ground(Term), Term = template(_, [_|Values]), is_list(Values) )
    ->  raise(input, not_a_template(Term), Place)
    ;   Term = template(Classifier, Values),
        memberchk(Classifier-Scheme, Schemes)
    ->  forall(member(Value, Values), check_value(Value, Classifier, Scheme, Place))
    ;   arg(1, Term, Classifier),
        pairs_keys(Schemes, Known),
        raise(input, unknown(classifier, Classifier, Known), Place)
    ).

check_value(Value, Classifier, scheme(Addresses, _, Measures), Place) :-
    (   memberchk(Value-_, Measures)
    ->  true
    ;   value_parts(Value, Attribute, Used),
        attribute(Attribute)
    ->  (   member(Address, Used),
            \+ memberchk(Address, Addresses)
        ->  raise(input, unknown_address(Address, Classifier, Addresses), Place)
        ;   true
        )
    ;   pairs_keys(Measures, Names),
        raise(input, unknown_value(Value, Classifier, Names), Place)
    ).

value_parts(Value, Attribute, Addresses) :-
    (   Value = agree(Attribute, First, Second)
    ->  Addresses = [First, Second]
    ;   addressed(Value, Attribute, Address),
        Addresses = [Address]
    ).

%!  chosen_templates(+Classifier:atom, +Options:list, -Templates:list) is det.
%
%   Templates are the lists of values that the option templates(Terms) has for
%   Classifier, or the defaults if it has none.

chosen_templates(Classifier, Options, Templates) :-
    option(templates(Given), Options, []),
    (   memberchk(template(Classifier, _), Given)
    ->  findall(Values, member(template(Classifier, Values), Given), Templates)
    ;   findall(Values, template(Classifier, Values), Templates)
    ).

%!  template_attributes(+Templates:list, +Scheme, -Attributes:list) is det.
%
%   Attributes is the set of the attributes of words that Templates use.

template_attributes(Templates, scheme(_, _, Measures), Attributes) :-
    findall(Attribute,
            ( member(Template, Templates),
              member(Value, Template),
              \+ memberchk(Value-_, Measures),
              value_parts(Value, Attribute, _)
            ),
            All),
    sort(All, Attributes).
