import { useBlockProps } from '@wordpress/block-editor';
import { useDisabled } from '@wordpress/compose';

import type { FilterEditProps } from './filter-edit-props';
import { FilterSettings } from './settings';
import { usePreview } from './use-preview';

// The server's markup inside the editor's own wrapper, which the design controls style.
export function FilterEdit( props: FilterEditProps ) {
	const preview = usePreview( props );
	const blockProps = useBlockProps( { className: preview.className } );
	const disabled = useDisabled();

	return (
		<>
			<FilterSettings { ...props } />
			<div { ...blockProps }>
				{ preview.html ? (
					<div
						ref={ disabled }
						style={ { display: 'contents' } }
						dangerouslySetInnerHTML={ { __html: preview.html } }
					/>
				) : (
					<small>{ preview.message }</small>
				) }
			</div>
		</>
	);
}
