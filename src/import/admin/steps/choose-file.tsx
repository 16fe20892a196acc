import { DropZone, ExternalLink, FormFileUpload } from '@wordpress/components';
import { Fragment } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Icon, lock, upload } from '@wordpress/icons';

import { Step, StepButton } from '../../../library/dialog/step';
import { FORMATS } from '../../read/formats';
import { openFile, type QuestionProps } from '../read-file';

export function ChooseFile( props: Pick< QuestionProps, 'onChoose' > ) {
	function chooseFirst( files: ArrayLike< File > | null ) {
		if ( files?.length ) {
			props.onChoose( openFile( files[ 0 ] ) );
		}
	}

	return (
		<Step title={ __( 'Bring your books with you', 'flyleaf' ) }>
			<div className="flyleaf-import__drop">
				<Icon icon={ upload } size={ 36 } />
				<p>
					{ __(
						'Drop your reading app’s export here, or your own spreadsheet saved as CSV.',
						'flyleaf'
					) }
				</p>
				<FormFileUpload
					__next40pxDefaultSize
					accept=".csv,.tsv,.txt"
					onChange={ ( event ) => chooseFirst( event.target.files ) }
					render={ ( { openFileDialog } ) => (
						<StepButton
							variant="primary"
							onClick={ openFileDialog }
						>
							{ __( 'Choose a file', 'flyleaf' ) }
						</StepButton>
					) }
				/>
			</div>
			<DropZone
				label={ __( 'Drop to preview', 'flyleaf' ) }
				onFilesDrop={ chooseFirst }
			/>
			<p className="flyleaf-import__privacy">
				<Icon icon={ lock } size={ 20 } />
				{ __(
					'The file is read in your browser, and your private notes never leave it. You see a preview before anything is imported.',
					'flyleaf'
				) }
			</p>
			<h3>{ __( 'Where to get your export', 'flyleaf' ) }</h3>
			<dl className="flyleaf-import__sources">
				{ FORMATS.map(
					( { name, help } ) =>
						help && (
							<Fragment key={ name }>
								<dt>
									{ help.url ? (
										<ExternalLink href={ help.url }>
											{ name }
										</ExternalLink>
									) : (
										name
									) }
								</dt>
								<dd>{ help.text() }</dd>
							</Fragment>
						)
				) }
			</dl>
		</Step>
	);
}
