import type { RenderModalProps } from '@wordpress/dataviews/wp';
import { _n, sprintf } from '@wordpress/i18n';
import type { ComponentProps } from 'react';

import type { BulkResult } from '../../actions/bulk';
import type { Outcome } from '../../actions/define';
import { reviewTitle, type Review } from '../../review';
import { DialogForm } from '../dialog-form';

export type FormProps = RenderModalProps< Review >;

type Props = FormProps &
	Omit< ComponentProps< typeof DialogForm >, 'onSubmit' > & {
		onSubmit: () => Promise< Outcome< BulkResult > | undefined >;
	};

// A form that changes the ticked reviews, below the title of the one or the number of them.
export function ReviewsForm( { items, closeModal, children, ...form }: Props ) {
	const count = sprintf(
		/* translators: %d: A number of reviews. */
		_n( '%d review', '%d reviews', items.length, 'flyleaf' ),
		items.length
	);

	async function submit() {
		const outcome = await form.onSubmit();
		if ( ! outcome?.ok ) {
			return outcome?.message;
		}
		// A partial failure closes the dialog; the screen's notice lists those rows.
		const { done, failures } = outcome.result;
		return done.length ? undefined : failures[ 0 ]?.message;
	}

	return (
		<DialogForm { ...form } onSubmit={ submit } onClose={ closeModal }>
			<p className="flyleaf-library-form__subject">
				{ items.length === 1 ? reviewTitle( items[ 0 ] ) : count }
			</p>
			{ children }
		</DialogForm>
	);
}

// The value that all the reviews have, or undefined if they differ.
export function sharedValue< Value >(
	reviews: Review[],
	read: ( review: Review ) => Value
): Value | undefined {
	const values = new Set( reviews.map( read ) );
	return values.size === 1 ? [ ...values ][ 0 ] : undefined;
}
