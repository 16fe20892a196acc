/**
 * Core's media dialog. The block editor's MediaUpload wraps it too, but works only inside that editor.
 */
export interface ChosenImage {
	id: number;
	url: string;
	sizes?: { medium?: { url: string } };
}

interface MediaFrame {
	on: ( event: string, listener: () => void ) => void;
	open: () => void;
	state: () => {
		get: ( name: 'selection' ) => {
			first: () => { toJSON: () => ChosenImage };
		};
	};
}

interface MediaWindow {
	wp?: { media?: ( options: object ) => MediaFrame };
}

const getMedia = () => ( window as MediaWindow ).wp?.media;

export function hasMediaDialog(): boolean {
	return typeof getMedia() === 'function';
}

export function chooseImage(
	title: string,
	onChoose: ( image: ChosenImage ) => void
) {
	const frame = getMedia()?.( { title, library: { type: 'image' } } );
	frame?.on( 'select', () =>
		onChoose( frame.state().get( 'selection' ).first().toJSON() )
	);
	frame?.open();
}
