import { useState } from '@wordpress/element';

import { fieldValue, type PostMeta } from '../model/field';
import { currentDraft, useDrafts, type Draft } from './field-control';
import { bookFields } from './fields';

type ByName< Value > = Record< string, Value | undefined >;

export type FormState = ReturnType< typeof useFormState >;

// What the form must remember while no sidebar shows it: invalid text, and which sections were opened or closed.
export function useFormState(
	meta: PostMeta | undefined,
	initialDrafts?: () => ByName< Draft >
) {
	const { drafts, setDraft } = useDrafts( initialDrafts );
	const [ toggled, setToggled ] = useState< ByName< boolean > >( {} );

	return {
		drafts,
		setDraft,
		invalidFields: bookFields
			.filter(
				( field ) =>
					currentDraft(
						drafts[ field.name ],
						fieldValue( field, meta )
					)?.error
			)
			.map( ( { name } ) => name ),
		toggled,
		toggle: ( name: string, isOpen: boolean ) =>
			setToggled( ( others ) => ( { ...others, [ name ]: isOpen } ) ),
	};
}
